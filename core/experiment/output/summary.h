#pragma once

#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// The runs of an experiment in a few figures.
struct Summary {
    /// The first of the best runs, in the snapshot; null if none has begun.
    const RunResult* best = nullptr;
    int runsAtBest = 0;
    /// No value unless every run has a feasible solution.
    double meanObjective = noValue;
    /// Totals over the runs.
    double evaluations = 0;
    double seconds = 0;
    /// Means over the runs. A word has a value only if all runs agree.
    Quantities measures;
};

Summary summarise(const Snapshot& snapshot);

/// How many standard errors the 95% confidence interval of a mean over `runs` runs reaches to each
/// side (Student's t). No value for a single run.
double confidenceFactor(int runs);

/// The standard error of the share of the runs in which something holds. No value for a single run.
double shareError(double share, int runs);

/// What the level bounds say about this experiment, or why there are none.
QString levelBoundsNote(const Snapshot& snapshot);
/// Empty unless some runs ended before the others.
QString frozenRunsNote(const Snapshot& snapshot);

/// Says so if a run has beaten the optimum that its script names; empty otherwise.
QString beatenOptimumNote(const Snapshot& snapshot);

/// Says so, with any advice, if the best run has ended worse than the problem's greedy rule; empty otherwise.
QString worseThanGreedyNote(const Snapshot& snapshot);

/// Says which iterations an export leaves out; empty if it has all.
QString thinningNote(const Snapshot& snapshot);

/// For JSON.
QString stopReasonId(StopReason reason);
/// For people.
QString stopReasonName(StopReason reason);

} // namespace evoscope
