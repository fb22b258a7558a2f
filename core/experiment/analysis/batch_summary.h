#pragma once

#include "core/base/table.h"
#include "core/experiment/analysis/expected_time.h"
#include "core/experiment/batch/batch_results.h"

namespace evoscope {

/// What counts as success on an instance: its reference value or, without one, the best of its runs' values
/// and goals.
class Goal {
public:
    Goal(const BatchResults& results, int instance);
    /// One that is given.
    Goal(InstanceRecord instance, double value) : instance_(std::move(instance)), value_(value) {}

    double value() const { return value_; }
    /// The `target` at which all of these variants were told to stop on an instance, or else its goal.
    static Goal ofTarget(const BatchResults& results, int instance, const Items& variants);

    /// When a run first reached it. Both costs are infinite if it never did.
    CurvePoint reachedBy(const RunRecord& run) const;
    /// Of those runs that tell the cost.
    ExpectedTime expectedTime(const BatchResults::Runs& runs, double CurvePoint::* cost) const;

private:
    InstanceRecord instance_;
    double value_;
};

/// The columns of summaryTable().
enum class SummaryColumn : std::uint8_t {
    Instance,
    Variant,
    Runs,
    Feasible,
    Best,
    Mean,
    Deviation,
    Goal,
    Gap,
    Success,
    SuccessLow,
    SuccessHigh,
    SecondsToBest,
    ExpectedEvaluations,
    ExpectedSeconds,
    ExpectedLow,
    ExpectedHigh
};

inline double valueIn(const std::vector<double>& row, SummaryColumn column) {
    return row[static_cast<std::size_t>(column)];
}

/// The value at which a run was told to stop, or no value.
double targetOfRun(const Variant& variant, const RunRecord& run);

/// A row for each instance and each variant that was to run on it, in the order of the jobs. Means and
/// deviations are of the feasible runs. The expected running time is all that the runs spent until they
/// succeeded or ended, over the number of successes.
Table summaryTable(const BatchResults& results);

/// The 95% confidence interval of a figure in a row of that table, which is about `runs`. No values for one
/// that has none, such as the best.
std::pair<double, double> summaryInterval(const Goal& goal, const BatchResults::Runs& runs,
                                          const std::vector<double>& row, SummaryColumn column);

/// Half the width of the 95% interval of a ratio of two sums over the runs, by the delta method. With
/// denominators of 1 it is Student's interval of a mean.
double ratioMargin(const std::vector<std::pair<double, double>>& parts);

/// The first two columns of a table about a batch.
std::vector<Table::Column> caseColumns(const BatchResults& results);

} // namespace evoscope
