#pragma once

#include "core/base/parameter.h"
#include "core/base/table.h"
#include "core/experiment/analysis/progress.h"
#include "core/experiment/batch/batch_results.h"

namespace evoscope {

/// `compare`: by `objective`, or by the `evaluations` or `seconds` to the goal.
Parameter comparisonParameter();
QString comparisonLabel(const QString& measure);

enum class TestColumn : std::uint8_t {
    Instance,
    First,
    Second,
    P,
    Holm,
    Effect,
    Conclusion,
    TimeP,
    TimeHolm,
    TimeEffect,
    SpeedUp
};

/// Tests each pair of variants or, with more than ten, each against the best. On each instance the runs go
/// into a Mann-Whitney test. Across instances, the relative differences of their medians go into a Wilcoxon
/// signed-rank test. Where final values are compared and some runs reach the goal, the times to it are tested
/// too. Each of these four families has Holm's correction, and the conclusion is at the 5% level.
Table testsTable(const BatchResults& results, const QString& measure);

/// The same up to the conclusion.
Table comparisonTable(const BatchResults& results, const QString& measure);
/// The same for people: with the conclusion last, and without columns that are empty.
Table testsForReading(const BatchResults& results, const QString& measure);

/// Evaluations, unless these are different work for the variants or some runs do not tell them.
CostOfRun fairCost(const BatchResults& results);

/// The variant on an instance that the others are tested against: by the share of its feasible runs, their
/// mean and then the ERT or, for a time, by the ERT first.
int bestVariant(const BatchResults& results, int instance, const QString& measure);

/// For each variant, its mean rank by the median of its runs, over the instances that all have run on, the
/// best first. Every row also has the number of those, Friedman's p, the critical difference and the measure.
/// There are no rows without two of each.
Table ranksTable(const BatchResults& results, const QString& measure);

} // namespace evoscope
