#pragma once

#include "core/base/table.h"
#include "core/experiment/analysis/progress.h"
#include "core/experiment/batch/batch_results.h"

namespace evoscope {

// The numbers behind the plots of a batch. The first column of each table is the variant.

std::vector<RunCurve> curvesOf(const BatchResults::Runs& runs);

/// The cost, and then the lower quartile, median and upper quartile of the runs' best values so far, on a
/// geometric grid. A run that has ended keeps its last value, and one without a feasible solution ranks last.
Table convergenceQuantiles(const BatchResults& results, int instance, CostOfRun cost);

/// Each cost at which a run reached its goal, and the share of all runs that had by then. Without an
/// instance, on all of them.
Table timeToTarget(const BatchResults& results, std::optional<int> instance, CostOfRun cost);

/// The least final value of the feasible runs, their quartiles and the greatest.
Table finalQuartiles(const BatchResults& results, int instance);

/// A column of the summary against a varied setting, with the ends of its 95% interval as `low` and `high`.
/// Here the first column is a series: a variant without that setting. Values that are not all numbers are
/// texts.
Table sweepTable(const BatchResults& results, int instance, const QString& measure, const QString& key);

} // namespace evoscope
