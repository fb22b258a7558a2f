#pragma once

#include "core/base/self_check.h"
#include "core/search/bits/bit_landscape.h"
#include "core/search/plan.h"

namespace evoscope {

/// What searches that move one bit string by flips share: the state, and the best string seen. An ItemWalk
/// has the same moves for other genotypes, so one algorithm can serve both.
class Walk : public Search {
public:
    using Space = BitLandscape;

    struct Move {
        int bit = 0;
        double fitness = 0;

        std::span<const int> touched() const { return {&bit, 1}; }
    };

    std::span<const double> population() const override { return {&fitness_, 1}; }
    DeferredSolution best() const override;

protected:
    Walk(std::shared_ptr<const BitLandscape> landscape, RunState& run)
        : landscape_(std::move(landscape)), run_(run) {}

    RunState& run() { return run_; }
    Random& random() { return run_.random(); }
    int length() const { return landscape_->length(); }
    FlipState& state() { return *state_; }

    /// Evaluates a string, and goes on from there.
    void jumpTo(BitString bits);
    /// To the next of the known solutions, or else to a first genotype.
    void jumpToFirst(bool atRandom);
    void jumpToRandom() { jumpToFirst(true); }
    double fitness() const { return fitness_; }

    /// Evaluates the move at a place from 0 to length() - 1, without making it.
    Move propose(int place) {
        run_.countEvaluation();
        return {.bit = place, .fitness = state_->fitnessIfFlipped(place)};
    }
    void take(const Move& move) {
        state_->flip(move.bit);
        noteMove();
    }

    /// Call after every flip of state().
    void noteMove() {
        fitness_ = state_->fitness();
        checkIncremental("fitness of a bit string", [this] {
            return !state_->isIncremental() || agreeClosely(fitness_, landscape_->fitness(state_->bits()));
        });
        if (run_.report(fitness_)) {
            best_ = state_->bits();
        }
    }

private:
    std::shared_ptr<const BitLandscape> landscape_;
    RunState& run_;
    std::unique_ptr<FlipState> state_;
    double fitness_ = 0;
    BitString best_;
    std::size_t knownTaken_ = 0;
};

/// A plan whose runs are `Algorithm(landscape, run, settings...)`.
template <class Algorithm, class... AlgorithmSettings>
Plan walkPlan(const std::shared_ptr<const BitLandscape>& landscape, const QString& description,
              AlgorithmSettings... settings) {
    return {
        .newSearch = [=](RunState& run) { return std::make_unique<Algorithm>(landscape, run, settings...); },
        .bytesPerRun = 1000 + (64.0 * landscape->length()),
        .description = description,
        .evaluation = Evaluation::Objective};
}

} // namespace evoscope
