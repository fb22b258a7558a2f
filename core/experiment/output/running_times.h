#pragma once

#include "core/base/table.h"
#include "core/experiment/output/history_csv.h"

namespace evoscope {

/// The time to one level: what theory says of its expectation, and what the runs took.
struct TimeToLevel {
    RunningTime bounds;
    /// The runs that have got there.
    int runs = 0;
    /// No value until all have, as the quick ones alone would flatter it.
    double mean = noValue;
    double standardError = noValue;

    /// In iterations.
    static TimeToLevel of(const Snapshot& snapshot, int level);
    /// The same at any threshold. Between recorded levels, the bounds are those of its neighbours.
    static TimeToLevel atThreshold(const Snapshot& snapshot, double threshold);
    /// The same in evaluations, counted to the end of the iteration that gets there.
    TimeToLevel inEvaluations(const PopulationModel& population) const;
    /// "28.2 to 38.5", or "at most 153".
    QString boundsText() const;
    /// "37.3 ± 0.4" with the 95% confidence interval, or how many of the runs got there.
    QString measuredText(int allRuns) const;
};

/// The level of the target, or else the highest that theory has a time for. The snapshot has running times.
int goalLevel(const Snapshot& snapshot);

/// A row for each level. Empty if the snapshot has no running times.
Table runningTimeTable(const Snapshot& snapshot);

/// The tables of all the experiments that have one.
void writeRunningTimesCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments);

/// Why the snapshot has no running times.
QString whyNoRunningTimes(const Snapshot& snapshot);
/// Why an algorithm that does not keep its best has none.
QString losesLevelsNote();
/// For a time whose bounds were cut short.
QString cutShortNote();

} // namespace evoscope
