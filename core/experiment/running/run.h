#pragma once

#include "core/experiment/running/arrival_tally.h"
#include "core/experiment/running/level_tally.h"
#include "core/experiment/running/recording.h"
#include "core/experiment/running/snapshot.h"
#include "core/problems/script/supervision.h"

namespace evoscope {

/// One run of an experiment: it drives a Search, applies the limits and restarts, and checks the answer.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): runs on different threads share no cache line.
class alignas(64) Run {
public:
    /// The setup outlives the run.
    Run(const Setup& setup, int index, std::stop_token stop, int threads = 1,
        const std::optional<RunEnd>& earlier = {});

    /// Iterates until `iteration` is complete or the run ends. Iteration 0 builds the first population. If a
    /// script fails once there is a record, the run ends with that before the error is thrown.
    void advanceTo(std::int64_t iteration);
    /// Ends a run that is still going, at the user's wish.
    void stop();

    /// Before it begins. The pedigree outlives the run.
    void watch(Pedigree& pedigree) { state_.setPedigree(&pedigree); }
    /// Ends it at so many evaluations in all, or after so many more seconds.
    void limit(std::int64_t evaluations, double seconds) {
        state_.setLimits(evaluations, state_.seconds() + seconds);
    }

    bool hasBegun() const { return state_.evaluations() > 0; }
    bool hasEnded() const { return result_.stopReason != StopReason::None; }
    StopReason stopReason() const { return result_.stopReason; }
    /// The last complete iteration, or -1.
    std::int64_t iteration() const { return iteration_; }
    /// The last iteration before the run restarted or ended.
    std::int64_t undisturbedUntil() const { return undisturbedUntil_; }
    /// Adds the levels that the run has reached for the first time since the last call.
    void reportArrivals(ArrivalTally& tally);
    const RunState& state() const { return state_; }
    /// The search's record, or that of a known solution that it has not beaten.
    double bestFitness() const { return std::max(state_.bestFitness(), setup_.known.fitness); }
    /// The share of the budget that is spent, or no value if no limit tells.
    double progress() const;

    // The run has begun. Where there is a theory of levels, an iteration that was cut off counts for the
    // record and not for the levels.
    /// The fitness that decides which levels it has reached.
    double reachedFitness() const;
    const Census& census();
    /// Empty unless keepRanking() came before the run began.
    const RankedPopulation& rankedPopulation();
    void keepRanking() { ranks_ = true; }
    DeferredSolution best() const;
    std::shared_ptr<const Crossing> lastCrossing() const {
        return search_ ? search_->lastCrossing() : lastCrossing_;
    }
    /// A recent one, for the first run only. The later the iteration, the longer it is reused.
    std::shared_ptr<const RunDetail> detail();
    /// What the algorithm itself has proved.
    double provedBound() const { return search_ ? search_->provedBound() : provedBound_; }
    /// The values of the plan's measures.
    void measure(std::span<double> values) const;
    RunResult result() const;
    /// The same with its curve. The run has ended.
    RunResult resultWithCurve() const;

private:
    void iterate();
    std::span<const double> population() const;
    void dateRecord();
    void noteArrival();
    bool isRestartDue() const;
    StopReason reasonToEnd();
    void end(StopReason reason);
    void checkAnswer();
    bool hasReachedTarget();
    Instance::UsersCode::Conclusion conclude() const;

    const Setup& setup_;
    RunState state_;
    std::unique_ptr<Search> search_;
    /// Of a script that needs one for each run.
    std::shared_ptr<Evaluator> evaluator_;
    bool isNoisy_;
    /// The evaluation of the last record that was found to be luck.
    std::int64_t luckyAt_ = -1;
    double targetFitness_ = infinity;
    double optimalFitness_ = infinity;
    std::int64_t iteration_ = -1;
    std::int64_t startedAt_ = 0;
    std::int64_t improvedAt_ = 0;
    std::int64_t undisturbedUntil_ = unlimited;
    double provedBound_ = noValue;
    /// The record after the last complete iteration.
    double wholeBest_ = -infinity;
    /// The last complete population, for as long as a restart is replacing it.
    std::vector<double> beforeRestart_;
    Census census_;
    bool ranks_ = false;
    RankedPopulation ranked_;
    /// Set if the run repeats one that was cut off.
    std::optional<RunEnd> earlier_;
    int level_ = 0;
    std::vector<ArrivalTally::Climb> climbs_;
    std::shared_ptr<const Crossing> lastCrossing_;
    bool keepsDetail_;
    std::shared_ptr<const RunDetail> detail_;
    std::int64_t detailDue_ = 0;
    RunResult result_;
};

} // namespace evoscope
