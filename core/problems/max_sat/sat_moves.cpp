#include "core/problems/max_sat/sat_moves.h"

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
}

SatMoves::~SatMoves() = default;

double SatMoves::work() const {
    return solver_->work();
}

bool SatMoves::holds(const Soft& soft, const BitString& bits) const {
    return std::ranges::any_of(formula_.literalsOf(soft.clause),
                               [&bits](int literal) { return isTrue(literal, bits); });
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
    fitness_ = formula_.fitness(bits);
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

std::optional<BitString> SatMoves::satisfy(Soft& target, const BitString& current) {
    constexpr int conflicts = 300; // many quick questions find more than a few hard ones
    std::vector<const Soft*> kept;
    // Now and then nothing is kept, which leads far from the present assignment.
    for (const Soft& soft : random_.chance(0.2) ? std::span<const Soft>() : softs_) {
        if (holds(soft, current)) {
            kept.push_back(&soft);
        }
    }
    random_.shuffle(kept);
    // What it gives up may make room for others, so that may weigh more than the target.
    for (double allowance = target.weight + (3 * meanWeight_ * random_.uniform()); allowance >= 0;) {
        solver_->assume(target.selector);
        std::ranges::for_each(kept, [this](const Soft* soft) { solver_->assume(soft->selector); });
        const Solver::Answer answer = solver_->ask(conflicts);
        if (answer != Solver::Answer::No) {
            return answer == Solver::Answer::Yes ? std::optional(solver_->model()) : std::nullopt;
        }
        const Soft* lightest = nullptr;
        double least = infinity;
        for (const Soft* soft : kept) {
            if (const double weight =
                    solver_->failed(soft->selector) ? soft->weight * (1 + random_.uniform()) : infinity;
                weight < least) {
                least = weight;
                lightest = soft;
            }
        }
        if (lightest == nullptr) {
            target.isPossible = false;
            break;
        }
        allowance -= lightest->weight;
        std::erase(kept, lightest);
    }
    return std::nullopt;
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
    Soft* target = chooseTarget(*current_);
    isStuck_ = target == nullptr;
    if (target == nullptr) {
        return std::nullopt;
    }
    std::optional<BitString> found = satisfy(*target, *current_);
    const double gain = found ? formula_.fitness(*found) - fitness_ : -infinity;
    target->failures += gain > 0 ? 0 : 1;
    // As in annealing, at a fixed temperature.
    if (found && gain >= 0.2 * meanWeight_ * std::log(1 - random_.uniform())) {
        adopt(*found);
    }
    return found;
}

} // namespace evoscope
