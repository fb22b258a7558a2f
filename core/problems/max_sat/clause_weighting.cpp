#include "core/problems/max_sat/clause_weighting.h"

#include "core/base/tr.h"
#include "core/problems/max_sat/sat_moves.h"
#include "core/problems/max_sat/weighted_assignment.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {
namespace {

/// The weight of a hard clause at the start, and of an average soft one.
constexpr std::int64_t unitWeight = 1000;

std::vector<std::int64_t> baseWeights(const Formula& formula) {
    MeanOfKnown mean;
    for (int clause = 0; clause < formula.clauses(); ++clause) {
        mean.add(formula.weight(clause) > 0 ? static_cast<double>(formula.weight(clause)) : noValue);
    }
    std::vector<std::int64_t> weights;
    for (int clause = 0; clause < formula.clauses(); ++clause) {
        const std::int64_t own = formula.weight(clause);
        weights.push_back(own > 0 ? static_cast<std::int64_t>(
                                        std::ceil(unitWeight * static_cast<double>(own) / mean.value()))
                                  : -own * unitWeight);
    }
    return weights;
}

class ClauseWeighting final : public Search {
public:
    ClauseWeighting(std::shared_ptr<const Formula> formula, RunState& run)
        : formula_(std::move(formula)),
          run_(run),
          base_(baseWeights(*formula_)),
          raised_(formula_->clauses()) {
        for (int literal = 0; literal < 2 * formula_->length(); ++literal) {
            workOfFlip_ +=
                30.0 * static_cast<double>(formula_->clausesWith(literal).size()) / formula_->length();
        }
    }

    void start() override {
        run_.countEvaluation();
        const Solution* known = run_.nextKnown(knownTaken_);
        assignment_ = std::make_unique<WeightedAssignment>(
            *formula_,
            known != nullptr ? formula_->encodeBits(*known)
                             : initialBits(formula_->length(), true, run_.random()),
            base_);
        flippedAt_.assign(formula_->length(), 0);
        raised_.clear();
        noteMove(*assignment_);
        if (formula_->hardClauses() == 0) {
            walker_ = std::make_unique<WeightedAssignment>(*assignment_);
        }
    }

    void step() override {
        const double before = run_.bestFitness();
        for (int flip = 0; flip < 100; ++flip) {
            run_.countEvaluation();
            if (!assignment_->improving().empty()) {
                flipVariable(sampleImproving());
            } else if (!mostUrgent().empty()) {
                escape();
            }
        }
        for (int flip = 0; flip < 100 && walker_ && !walker_->falsifiedSoft().empty(); ++flip) {
            run_.countEvaluation();
            walk();
        }
        if (run_.bestFitness() > before) {
            satShare_ = std::max(satShare_ / 2, leastSatShare);
        }
        flipWork_ += satShare_ * 100 * workOfFlip_;
        if (formula_->hardClauses() > 0 && (!sat_ || (!sat_->isStuck() && sat_->work() < flipWork_))) {
            askSatSolver();
        }
    }

    StopReason completion() override {
        return mostUrgent().empty() ? StopReason::LocalOptimum : StopReason::None;
    }
    std::span<const double> population() const override { return {&fitness_, 1}; }
    DeferredSolution best() const override {
        return [bits = best_] { return bits.ones(); };
    }

private:
    const IndexSet& mostUrgent() const {
        return assignment_->falsifiedHard().empty() ? assignment_->falsifiedSoft()
                                                    : assignment_->falsifiedHard();
    }

    /// Each of the two searches goes on from the other's records.
    void askSatSolver() {
        if (!sat_) {
            sat_ = std::make_unique<SatMoves>(*formula_, run_.random(), pollOf(run_));
        }
        run_.countEvaluation();
        if (std::exchange(shared_, run_.bestFitness()) < shared_ && shared_ > formula_->fitnessOf(0, 1)) {
            sat_->adopt(best_);
        }
        const std::optional<BitString> found = sat_->move();
        if (!found || !run_.report(sat_->fitnessOf(*found))) {
            return;
        }
        satShare_ = std::min(2 * satShare_, mostSatShare);
        best_ = *found;
        fitness_ = shared_ = run_.bestFitness();
        for (int variable = 0; variable < best_.size(); ++variable) {
            if (assignment_->bits()[variable] != best_[variable]) {
                assignment_->flip(variable);
            }
        }
    }

    /// By score, then by how long ago they were flipped.
    int better(int first, int second) const {
        const auto merit = [this](int variable) {
            return std::pair(assignment_->score(variable), -flippedAt_[variable]);
        };
        return merit(second) > merit(first) ? second : first;
    }

    int sampleImproving() {
        constexpr int samples = 30;
        const IndexSet& improving = assignment_->improving();
        int chosen = improving.members().front();
        for (int sample = 0; sample < std::min(samples, improving.size()); ++sample) {
            chosen = better(chosen, improving.size() <= samples ? improving.members()[sample]
                                                                : improving.draw(run_.random()));
        }
        return chosen;
    }

    void escape() {
        reweigh();
        const std::span<const int> literals = formula_->literalsOf(mostUrgent().draw(run_.random()));
        int chosen = variableOf(literals[run_.random().below(static_cast<int>(literals.size()))]);
        if (!run_.random().chance(0.01)) {
            for (const int literal : literals) {
                chosen = better(chosen, variableOf(literal));
            }
        }
        flipVariable(chosen);
    }

    void reweigh() {
        for (const int clause : mostUrgent().members()) {
            assignment_->addWeight(clause, base_[clause]);
            raised_.insert(clause);
        }
        if (++reweighings_ % smoothingPeriod != 0) {
            return;
        }
        for (int index = raised_.size() - 1; index >= 0; --index) {
            const int clause = raised_.members()[index];
            const std::int64_t excess = assignment_->weight(clause) - base_[clause];
            assignment_->addWeight(clause, -std::min(excess, base_[clause] + (excess / 20)));
            if (assignment_->weight(clause) == base_[clause]) {
                raised_.erase(clause);
            }
        }
    }

    void flipVariable(int variable) {
        assignment_->flip(variable);
        flippedAt_[variable] = run_.evaluations();
        noteMove(*assignment_);
    }

    /// Flips a variable of a falsified clause, with odds of 1 / (0.9 + d)² if that falsifies d average
    /// clauses.
    void walk() {
        int chosen = 0;
        double totalOdds = 0;
        for (const int literal : formula_->literalsOf(walker_->falsifiedSoft().draw(run_.random()))) {
            const double harm =
                0.9 + (static_cast<double>(walker_->damage(variableOf(literal))) / unitWeight);
            const double odds = 1 / (harm * harm);
            totalOdds += odds;
            chosen = run_.random().uniform() * totalOdds < odds ? variableOf(literal) : chosen;
        }
        walker_->flip(chosen);
        noteMove(*walker_);
    }

    void noteMove(const WeightedAssignment& moved) {
        fitness_ = moved.fitness();
        if (run_.report(fitness_)) {
            best_ = moved.bits();
        }
    }

    static constexpr int smoothingPeriod = 20;
    static constexpr double leastSatShare = 0.5;
    static constexpr double mostSatShare = 8;

    std::shared_ptr<const Formula> formula_;
    RunState& run_;
    std::size_t knownTaken_ = 0;
    std::vector<std::int64_t> base_;
    std::unique_ptr<WeightedAssignment> assignment_;
    std::unique_ptr<WeightedAssignment> walker_;
    std::vector<std::int64_t> flippedAt_;
    IndexSet raised_;
    std::int64_t reweighings_ = 0;
    double fitness_ = 0;
    BitString best_;
    std::unique_ptr<SatMoves> sat_;
    /// In the units of SatMoves::work().
    double workOfFlip_ = 300;
    /// What the flips have earned for the SAT solver, at a rate that follows which of the two finds the
    /// records.
    double flipWork_ = 0;
    double satShare_ = 1;
    /// The record when the SAT solver last heard of it.
    double shared_ = -infinity;
};

} // namespace

AlgorithmInfo automaticClauseWeighting() {
    return automaticAlgorithm(
        Tr::tr("Local search that gives more weight to clauses that stay falsified. Where some clauses are "
               "hard, a SAT solver works beside it."),
        50'000, [](const PlanRequest& request) {
            const std::shared_ptr<const Formula> formula = request.instanceAs<Formula>();
            return Plan{
                .newSearch =
                    [formula](RunState& run) { return std::make_unique<ClauseWeighting>(formula, run); },
                .bytesPerRun = (80.0 * formula->clauses()) + (24.0 * formula->length()),
                .description = Tr::phrase("Clause-weighting local search")};
        });
}

} // namespace evoscope
