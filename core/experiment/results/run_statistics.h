#pragma once

#include "core/search/fitness_scale.h"

#include <span>

namespace evoscope {

/// The final objective values of some runs in a few figures. Every summary is made from it.
struct RunStatistics {
    int feasible = 0;
    /// The place of the first of the best runs, and their number. Without a feasible run, both are 0.
    std::size_t bestRun = 0;
    int runsAtBest = 0;
    /// Of the feasible runs.
    double best = noValue;
    double mean = noValue;
    double deviation = noValue;

    /// A run without a feasible solution has no value.
    RunStatistics(std::span<const double> objectives, const FitnessScale& scale);
};

/// `value` less `from`, or 0 if they differ only as sums in another order do.
double clearDifference(double value, double from);

} // namespace evoscope
