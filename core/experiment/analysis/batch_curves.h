#pragma once

#include "core/base/table.h"
#include "core/experiment/analysis/progress.h"
#include "core/experiment/analysis/sweep_tables.h"
#include "core/experiment/batch/batch_results.h"

namespace evoscope {

// The numbers behind the plots of a batch. The first column of each table is the variant.

std::vector<RunCurve> curvesOf(const BatchResults::Runs& runs);

/// The cost, and then the lower quartile, median and upper quartile of the runs' best values so far, on a
/// geometric grid. A run that has ended keeps its last value, and one without a feasible solution ranks last.
Table convergenceQuantiles(const BatchResults& results, int instance, CostOfRun cost);

/// Each cost at which a run reached its goal, and the share of all runs that had by then. Without an
/// instance, on all of them. The curves end with the last success, or go on `toBudget`.
Table timeToTarget(const BatchResults& results, std::optional<int> instance, CostOfRun cost,
                   bool toBudget = false);

/// The same for ten targets on every instance: its goal, and the values that leave a half, a quarter and so
/// on of the median gap from which the runs began.
Table timeToTargets(const BatchResults& results, CostOfRun cost);

/// The least final value of the feasible runs, their quartiles and the greatest.
Table finalQuartiles(const BatchResults& results, int instance);

} // namespace evoscope
