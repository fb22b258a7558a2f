#pragma once

#include "core/experiment/running/run.h"

namespace evoscope {

/// Gathers what the runs look like at a few iterations, from several threads at once, and makes frames
/// of it. A frame does not depend on which thread recorded which run.
class FrameRecorder {
public:
    FrameRecorder(const Setup& setup, int workers, const Recording& recording = {});

    /// The most rows a round may have. It keeps the recorder's memory small.
    int capacity() const;
    /// Starts a round of `rows` recorded iterations.
    void begin(int rows);
    /// Records a run as it is now. Each run's rows come in order, from one worker.
    void record(int row, int runIndex, Run& run, int worker);
    /// Combines a row in which every run is recorded. Rows are taken in order.
    Frame frame(int row, std::int64_t iteration);

private:
    /// The room in history for solutions, and as much again for parents.
    static constexpr std::size_t mostStoredItems = 8'000'000;

    struct Point {
        double bestFitness = 0;
        double reachedFitness = 0;
        double populationMean = 0;
        double provedBound = noValue;
        double evaluations = 0;
        double reproductions = 0;
        /// Set only if the run improved on all that was known when the round began.
        DeferredSolution best;
        std::shared_ptr<const Crossing> crossing;
        std::shared_ptr<const RunDetail> detail;
        double seconds = 0;
    };

    /// The share of the runs that are in each level. It changes rarely, so most frames share the last one's.
    class RunShares {
    public:
        /// `runsByLevel` counts, from level 0, the runs that have a level as their highest.
        std::shared_ptr<const Frame::Shares> of(std::vector<int> runsByLevel, int runs);

    private:
        std::vector<int> runsByLevel_;
        std::shared_ptr<const Frame::Shares> shares_;
    };

    Point& point(int row, int run) { return points_[(static_cast<std::size_t>(run) * rows_) + row]; }
    std::span<double> measures(int row, int run);
    void averageMeasures(int row, Frame& frame);
    void countReached(int row, Frame& frame);
    void summariseObjectives(int row, Frame& frame);
    void joinSpread(int row, Frame& frame);
    void keepSolution(const DeferredSolution& deferred);

    const Setup& setup_;
    int rows_ = 0;
    std::vector<Point> points_;
    std::vector<double> measures_;
    RunShares reached_;
    RunShares present_;
    /// For each worker, a tally for each row.
    std::vector<std::vector<LevelTally>> tallies_;
    double bestFitness_ = -infinity;
    std::shared_ptr<const Solution> bestSolution_;
    std::size_t storedItems_ = 0;
    std::size_t storedParents_ = 0;

    /// What the runs add to a row's spread.
    struct Additions {
        std::vector<Spread::Step> steps;
        std::int64_t individuals = 0;
    };
    bool spreads_;
    /// The recorded levels and the pinned ones.
    std::vector<double> pinned_;
    /// For each worker and row.
    std::vector<std::vector<Additions>> additions_;
    std::int64_t individuals_ = 1;
};

} // namespace evoscope
