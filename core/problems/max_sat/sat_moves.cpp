#include "core/problems/max_sat/sat_moves.h"

#include "core/base/self_check.h"

#include <algorithm>
#include <cadical.hpp>

namespace evoscope {
namespace {

int satLiteral(int literal) {
    return (literal % 2 == 0 ? 1 : -1) * (variableOf(literal) + 1);
}

} // namespace

/// CaDiCaL, with a count of its conflicts and a way to stop it.
class SatMoves::Solver final : public CaDiCaL::Solver, private CaDiCaL::Terminator, private CaDiCaL::Learner {
public:
    enum class Answer : std::uint8_t { Unknown = 0, Yes = 10, No = 20 };

    Solver(int variables, Poll poll) : variables_(variables), poll_(std::move(poll)) {
        set("quiet", 1);
        set("lucky", 0); // its guesses would ignore the phases
        reserve(variables);
        connect_terminator(this);
        connect_learner(this);
    }

    Answer ask(int conflicts) {
        limit("conflicts", conflicts);
        const auto answer = static_cast<Answer>(solve());
        work_ += 2000 + ((answer == Answer::Yes ? 200.0 : 40.0) * variables_);
        if (interruption_) {
            std::rethrow_exception(std::exchange(interruption_, nullptr));
        }
        return answer;
    }

    BitString model() {
        BitString bits(variables_);
        for (int variable = 0; variable < variables_; ++variable) {
            if (val(variable + 1) > 0) {
                bits.flip(variable);
            }
        }
        return bits;
    }

    double work() const { return work_; }

private:
    bool terminate() override {
        try {
            poll_();
        } catch (...) {
            interruption_ = std::current_exception();
        }
        return interruption_ != nullptr;
    }
    bool learning(int /*size*/) override {
        work_ += 10'000 + (5.0 * variables_);
        return false;
    }
    void learn(int /*literal*/) override {}

    int variables_;
    Poll poll_;
    double work_ = 0;
    std::exception_ptr interruption_;
};

SatMoves::SatMoves(const Formula& formula, Random& random, const Poll& poll)
    : formula_(formula), random_(random), solver_(std::make_unique<Solver>(formula.length(), poll)) {
    int selectors = formula.length();
    for (int clause = 0; clause < formula.clauses(); ++clause) {
        if (clause % 10'000 == 0) {
            poll();
        }
        const std::span<const int> literals = formula.literalsOf(clause);
        const bool isHard = formula.weight(clause) == Formula::hard;
        if (!isHard && (formula.weight(clause) == 0 || literals.empty())) {
            lostWeight_ += formula.weight(clause);
            continue;
        }
        if (!isHard) {
            softs_.push_back({clause, literals.size() == 1 ? satLiteral(literals.front()) : ++selectors,
                              static_cast<double>(formula.weight(clause))});
            meanWeight_ += (softs_.back().weight - meanWeight_) / static_cast<double>(softs_.size());
            solver_->freeze(softs_.back().selector);
            solver_->phase(softs_.back().selector);
        }
        if (isHard || literals.size() > 1) {
            std::ranges::for_each(literals, [this](int literal) { solver_->add(satLiteral(literal)); });
            if (!isHard) {
                solver_->add(-softs_.back().selector);
            }
            solver_->add(0);
        }
    }
    std::vector<double> weights;
    std::ranges::transform(softs_, std::back_inserter(weights), &Soft::weight);
    clashes_ = KnownClashes(std::move(weights));
}

SatMoves::~SatMoves() = default;

double SatMoves::work() const {
    return solver_->work() + clashes_.work();
}

bool SatMoves::holds(const Soft& soft, const BitString& bits) const {
    return std::ranges::any_of(formula_.literalsOf(soft.clause),
                               [&bits](int literal) { return isTrue(literal, bits); });
}

double SatMoves::fitnessOf(const BitString& bits) const {
    std::int64_t falsified = lostWeight_;
    for (const Soft& soft : softs_) {
        falsified += holds(soft, bits) ? 0 : formula_.weight(soft.clause);
    }
    checkIncremental("fitness of a model",
                     [&] { return agreeClosely(formula_.fitnessOf(falsified, 0), formula_.fitness(bits)); });
    return formula_.fitnessOf(falsified, 0);
}

/// The solver first tries the assignment's values, but for the soft clauses those that make them hold.
void SatMoves::adopt(const BitString& bits) {
    for (int variable = 0; variable < bits.size(); ++variable) {
        if (!current_ || (*current_)[variable] != bits[variable]) {
            solver_->phase(satLiteral(trueLiteral(variable, bits)));
        }
    }
    std::ranges::for_each(softs_, [this](const Soft& soft) { solver_->phase(soft.selector); });
    current_ = bits;
    fitness_ = fitnessOf(bits);
}

/// A falsified clause, by chance, with better odds if it is heavy and has seldom failed.
SatMoves::Soft* SatMoves::chooseTarget(const BitString& current) {
    Soft* chosen = nullptr;
    double total = 0;
    for (Soft& soft : softs_) {
        if (soft.isPossible && !holds(soft, current)) {
            const double odds = soft.weight / std::pow(1 + soft.failures, 2);
            total += odds;
            chosen = random_.uniform() * total < odds ? &soft : chosen;
        }
    }
    return chosen;
}

void SatMoves::orderByWeight(Items& softs) {
    std::vector<double> keys(softs_.size());
    for (const int soft : softs) {
        keys[soft] = -softs_[soft].weight * (1 + (0.5 * random_.uniform()));
    }
    std::ranges::stable_sort(softs, {}, [&keys](int soft) { return keys[soft]; });
}

std::optional<BitString> SatMoves::satisfy(Soft* target, Items kept, double allowance) {
    constexpr int conflicts = 300; // many quick questions find more than a few hard ones
    constexpr int mostQuestions = 500;
    orderByWeight(kept);
    for (int asked = 0; allowance >= 0 && asked < mostQuestions; ++asked) {
        if (target != nullptr) {
            solver_->assume(target->selector);
        }
        std::ranges::for_each(kept, [this](int soft) { solver_->assume(softs_[soft].selector); });
        const Solver::Answer answer = solver_->ask(conflicts);
        if (answer != Solver::Answer::No) {
            return answer == Solver::Answer::Yes ? std::optional(solver_->model()) : std::nullopt;
        }
        Items clash;
        std::ranges::copy_if(kept, std::back_inserter(clash),
                             [this](int soft) { return solver_->failed(softs_[soft].selector); });
        const std::optional<int> lightest = clash.empty() ? std::nullopt : std::optional(clash.back());
        if (target != nullptr) {
            clash.push_back(static_cast<int>(target - softs_.data()));
            target->isPossible = lightest.has_value();
        }
        clashes_.add(clash);
        if (!lightest) {
            break;
        }
        allowance -= softs_[*lightest].weight;
        std::erase(kept, *lightest);
    }
    return std::nullopt;
}

std::optional<BitString> SatMoves::gainOne(const BitString& current) {
    Soft* target = chooseTarget(current);
    isStuck_ = target == nullptr;
    if (target == nullptr) {
        return std::nullopt;
    }
    // Now and then nothing is kept, which leads far from the present assignment.
    Items kept = random_.chance(0.2) ? Items() : firstNumbers(static_cast<int>(softs_.size()));
    std::erase_if(kept, [&](int soft) { return !holds(softs_[soft], current); });
    // What it gives up may make room for others, so that may weigh more than the target.
    std::optional<BitString> found =
        satisfy(target, std::move(kept), target->weight + (3 * meanWeight_ * random_.uniform()));
    target->failures += found && fitnessOf(*found) > fitness_ ? 0 : 1;
    return found;
}

std::optional<BitString> SatMoves::followClashes(const BitString& current) {
    const double before = work();
    Items givenUp = firstNumbers(static_cast<int>(softs_.size()));
    std::erase_if(givenUp, [&](int soft) { return holds(softs_[soft], current); });
    const Items released = clashes_.lightRelease(givenUp, random_);
    std::optional<BitString> found =
        satisfy(nullptr, differenceOf(firstNumbers(static_cast<int>(softs_.size())), released), infinity);
    clashWork_ += work() - before;
    return found;
}

std::optional<BitString> SatMoves::move() {
    if (!current_) {
        const Solver::Answer answer = solver_->ask(firstConflicts_);
        firstConflicts_ = std::min(2 * firstConflicts_, 100'000);
        isStuck_ = answer == Solver::Answer::No;
        if (answer == Solver::Answer::Yes) {
            adopt(solver_->model());
        }
        return current_;
    }
    constexpr double clashShare = 0.6; // of the work; they gain most where the clashes are few and small
    std::optional<BitString> found =
        clashWork_ < clashShare * work() ? followClashes(*current_) : gainOne(*current_);
    const double gain = found ? fitnessOf(*found) - fitness_ : -infinity;
    // As in annealing, at a fixed temperature.
    if (found && gain >= 0.2 * meanWeight_ * std::log(1 - random_.uniform())) {
        adopt(*found);
    }
    return found;
}

} // namespace evoscope
