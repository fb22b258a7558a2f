#pragma once

#include "core/experiment/running/spread.h"
#include "core/experiment/setup/experiment.h"

#include <exception>

namespace evoscope {

/// The best bounds there are for one level at one iteration. No value where there is none.
struct LevelBounds {
    /// On the expected share of the population.
    double lower = noValue;
    double upper = noValue;
    /// On the chance that the population has anybody in the level.
    double presentLower = noValue;
    double presentUpper = noValue;
};

/// When the runs first had a level in their populations.
struct Arrivals {
    /// Those that have got there.
    int runs = 0;
    /// Their mean iteration, and its standard error.
    double mean = noValue;
    double standardError = noValue;
};

/// All runs at one recorded iteration. A run that has ended counts with its last population.
struct Frame {
    /// Element j-1 belongs to level j. No value where a bound does not apply.
    using Shares = std::vector<double>;

    std::int64_t iteration = 0;
    /// Means over the runs.
    double evaluations = 0;
    double reproductions = 0;
    /// The plan's measures, each averaged over the runs that have a value for it.
    std::vector<double> measures;

    // Objective values, with no value while a run they cover has no feasible solution.
    double best = noValue;      ///< the best so far of any run
    double meanBest = noValue;  ///< each run's best so far, averaged
    double worstBest = noValue; ///< the best so far of the least successful run
    /// The mean of a population's feasible members, averaged over the runs that have any.
    double populationMean = noValue;
    /// The strongest bound that the algorithm itself has proved in any run.
    double provedBound = noValue;
    /// The solution behind `best`. Null if history had no more room for solutions.
    std::shared_ptr<const Solution> bestSolution;
    /// The first run's latest parents that left a subproblem. Null if there are none, or no room for them.
    std::shared_ptr<const Crossing> crossing;

    /// Of the first run, at this iteration or shortly before.
    std::shared_ptr<const RunDetail> detail;

    /// The share of the population in each level: its mean over the runs, and the standard error of that.
    Shares mean;
    Shares standardError;
    /// The share of the runs whose best solution so far is in each level.
    std::shared_ptr<const Shares> reached;
    /// The curves of the level theory; null where they do not apply.
    std::shared_ptr<const Shares> lower;
    std::shared_ptr<const Shares> upper;
    std::shared_ptr<const Shares> exact;
    /// The share of the runs whose population has anybody in each level.
    std::shared_ptr<const Shares> present;
    /// The bounds for the experiment's own population. Snapshot::boundsAt() joins them with those above.
    std::shared_ptr<const Shares> bandLower;
    std::shared_ptr<const Shares> bandUpper;
    std::shared_ptr<const Shares> presentLower;
    std::shared_ptr<const Shares> presentUpper;

    /// The time that a run has computed for, averaged over the runs.
    double seconds = 0;
    /// For levels other than the recorded ones. Null unless the runner was asked for it.
    std::shared_ptr<const Spread> spread;
};

using Frames = std::vector<std::shared_ptr<const Frame>>;

struct CurvePoint {
    double evaluations = 0;
    double seconds = 0;
    double objective = 0;
};

/// One run so far. Once it has ended, its solution is there and has been checked.
struct RunResult {
    std::uint64_t seed = 0;
    StopReason stopReason = StopReason::None;
    double objective = noValue;
    bool feasible = false;
    bool provedOptimal = false;
    /// No solution has a better objective value, by the instance's bound or the run's own.
    double bound = noValue;
    std::int64_t iterations = 0;
    std::int64_t evaluations = 0;
    double seconds = 0;
    std::int64_t iterationsToBest = 0;
    std::int64_t evaluationsToBest = 0;
    double secondsToBest = 0;
    std::int64_t restarts = 0;
    Quantities measures;
    std::shared_ptr<const Solution> solution;
    /// Why an exact method has no proof.
    MipDoubt doubt = MipDoubt::None;
    /// Its feasible records in order, once it has ended. Null unless they were asked for.
    std::shared_ptr<const std::vector<CurvePoint>> curve;
    /// How far a script puts the solution from feasible, once the run has ended.
    double violation = 0;

    /// No value if the algorithm has no such measure.
    double measure(const QString& key) const {
        const auto found = std::ranges::find(measures, key, &Quantity::key);
        return found == measures.end() ? noValue : found->value;
    }
};

/// The results of an experiment at one moment. They never change once published, and apart from `setup`
/// and `failure` they are plain data.
struct Snapshot {
    enum class Phase : std::uint8_t { Preparing, Running, Paused, Finished, Stopped, Failed };

    Phase phase = Phase::Preparing;
    /// What runs it. Null until the experiment is prepared, and in results from a file: read about().
    std::shared_ptr<const Setup> setup;
    Frames frames;
    /// The runs that have begun, in order.
    std::vector<RunResult> runs;
    /// The iteration that the runs still going have reached, or the last of any run.
    std::int64_t iteration = 0;
    /// The last iteration before some run ended early or restarted. Level bounds hold up to it.
    std::int64_t undisturbedUntil = unlimited;
    /// The share of the budget that is spent or, before the runs, of the preparation; no value if that cannot
    /// be told.
    double progress = noValue;
    /// Wall-clock time spent computing, without preparation and pauses.
    double seconds = 0;
    /// Set in phase Failed.
    std::exception_ptr failure;
    /// By level, as in Frame::Shares.
    std::vector<Arrivals> arrivals;
    /// By level too. Null where the theory has none, and until they are computed.
    std::shared_ptr<const std::vector<RunningTime>> runningTimes;
    /// The last iteration to which both sides of the band could be afforded.
    std::int64_t bandUntil = unlimited;
    /// Whether theory is still being computed. It follows the runs, so the latest frames may lack it.
    bool theoryPending = false;
    /// Set in results that have no `setup`.
    std::shared_ptr<const Protocol> protocol;
    /// The least fitness of the levels that every spread knows, beyond the recorded ones. Ascending.
    std::vector<double> pinned;
    /// The last iteration to which the Markov chain of the population could be afforded, if it has one.
    std::int64_t chainUntil = unlimited;

    bool isPrepared() const { return protocol || setup; }
    /// The experiment is prepared.
    const Protocol& about() const { return protocol ? *protocol : setup->protocol(); }
    /// The same, for keeping. Null until then.
    std::shared_ptr<const Protocol> sharedProtocol() const {
        return protocol || !setup ? protocol : std::shared_ptr<const Protocol>(setup, &setup->protocol());
    }

    bool isOver() const { return phase >= Phase::Finished; }
    /// Whether some iterations have no frame.
    bool isThinned() const { return !frames.empty() && frames.back()->iteration >= std::ssize(frames); }
    /// The first iteration at which a run ended while others went on, if there is one. From there the frames
    /// count it with its last population.
    std::optional<std::int64_t> firstEarlyEnd() const;
    /// The strongest bound of the instance and of the runs, unless it is only a loose one.
    double bound() const;
    /// From the best known value, or else from bound().
    double gap(double objective) const;
    /// What that is: "the proved bound, 160". Empty if there is nothing to measure a gap from.
    QString gapOrigin() const;
    /// The last frame at or before an iteration. There is at least one frame.
    const Frame& frameAt(std::int64_t wanted) const;
    /// The tightest of a frame's bounds on a level, which is counted from 1.
    LevelBounds boundsAt(const Frame& frame, int level) const;
};

struct NamedSnapshot {
    QString name;
    std::shared_ptr<const Snapshot> snapshot;
};

} // namespace evoscope
