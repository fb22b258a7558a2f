#pragma once // internal

#include "core/base/table.h"
#include "core/experiment/batch/batch_results.h"

namespace evoscope {

/// A column of the summary against a varied setting, with the ends of its 95% interval as `low` and `high`.
/// The first column is a series: a variant without that setting. Values that are not all numbers are texts.
Table sweepTable(const BatchResults& results, int instance, const QString& measure, const QString& key);

/// The same against two settings, whose values are texts, in ascending order if they can have one. The
/// columns are the series, the two settings, the measure and `best`, which is 1 in the row where the measure
/// is best.
Table gridTable(const BatchResults& results, int instance, const QString& measure, const QString& first,
                const QString& second);

/// The column that tells the variants on an instance apart: the mean or, if several always reach the goal,
/// the ERT.
QString tellingMeasure(const BatchResults& results, int instance);

/// The same for all instances, as a value of comparisonParameter(): a time if that tells on most of them.
QString tellingComparison(const BatchResults& results);
/// The ranks to go beside the tests by `measure`. Like those, they turn to the times where final values tie.
Table tellingRanks(const BatchResults& results, const QString& measure);

/// Where the values of a setting stand on an axis.
struct SettingAxis {
    /// Empty if they are not all numbers or formulas in n.
    std::vector<double> places;
    /// "/n" or "n" if they all are multiples of that, and the places are the factors.
    QString unit;

    static SettingAxis of(const QStringList& values, double n);
};

} // namespace evoscope
