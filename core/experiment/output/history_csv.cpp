#include "core/experiment/output/history_csv.h"

#include "core/base/csv_writer.h"
#include "core/experiment/output/summary.h"

namespace evoscope {
namespace {

/// Calls `writeRows(csv, snapshot, frame, endRow)` for every frame of every experiment.
template <class WriteRows>
void writeHistory(QIODevice& device, const std::vector<NamedSnapshot>& experiments, QStringList header,
                  const WriteRows& writeRows) {
    const bool named = experiments.size() > 1;
    if (named) {
        header << "experiment";
    }
    CsvWriter csv(device, header);
    for (const NamedSnapshot& experiment : experiments) {
        const auto endRow = [&] { (named ? csv.text(experiment.name) : csv).endRow(); };
        for (const auto& frame : experiment.snapshot->frames) {
            writeRows(csv, *experiment.snapshot, *frame, endRow);
        }
    }
}

CsvWriter& writeShare(CsvWriter& csv, const Snapshot& snapshot, const Frame& frame, int level) {
    return csv.number(static_cast<double>(frame.iteration))
        .number(level)
        .number(snapshot.setup->levels.threshold(level))
        .number(frame.mean[level - 1])
        .number(frame.standardError[level - 1]);
}

} // namespace

QString thinningNote(const std::vector<NamedSnapshot>& experiments) {
    const auto thinned = std::ranges::find_if(
        experiments, [](const NamedSnapshot& experiment) { return experiment.snapshot->isThinned(); });
    return thinned == experiments.end() ? QString() : thinningNote(*thinned->snapshot);
}

void writeLevelsCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    writeHistory(device, experiments,
                 {"generation", "level", "threshold", "mean", "stderr", "lower", "upper"},
                 [](CsvWriter& csv, const Snapshot& snapshot, const Frame& frame, const auto& endRow) {
                     for (int index = 0; index < snapshot.setup->levels.count(); ++index) {
                         writeShare(csv, snapshot, frame, index + 1)
                             .number(frame.lower ? (*frame.lower)[index] : noValue)
                             .number(frame.upper ? (*frame.upper)[index] : noValue);
                         endRow();
                     }
                 });
}

void writeBoundsCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    writeHistory(device, experiments,
                 {"generation", "level", "threshold", "mean", "stderr", "lower", "upper", "present",
                  "present_lower", "present_upper"},
                 [](CsvWriter& csv, const Snapshot& snapshot, const Frame& frame, const auto& endRow) {
                     for (int level = 1; level <= snapshot.setup->levels.count(); ++level) {
                         const LevelBounds bounds = snapshot.boundsAt(frame, level);
                         writeShare(csv, snapshot, frame, level)
                             .number(bounds.lower)
                             .number(bounds.upper)
                             .number((*frame.present)[level - 1])
                             .number(bounds.presentLower)
                             .number(bounds.presentUpper);
                         endRow();
                     }
                 });
}

void writeReachedCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    writeHistory(device, experiments,
                 {"iteration", "reproductions", "evaluations", "level", "threshold", "reached", "exact"},
                 [](CsvWriter& csv, const Snapshot& snapshot, const Frame& frame, const auto& endRow) {
                     for (int index = 0; index < snapshot.setup->levels.count(); ++index) {
                         csv.number(static_cast<double>(frame.iteration))
                             .number(frame.reproductions)
                             .number(frame.evaluations)
                             .number(index + 1)
                             .number(snapshot.setup->levels.threshold(index + 1))
                             .number((*frame.reached)[index])
                             .number(frame.exact ? (*frame.exact)[index] : noValue);
                         endRow();
                     }
                 });
}

void writeMeasuresCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    QStringList header{"iteration", "evaluations"};
    for (const Quantity& measure : experiments.front().snapshot->setup->plan.measures) {
        header << measure.key;
    }
    writeHistory(device, experiments, header,
                 [](CsvWriter& csv, const Snapshot&, const Frame& frame, const auto& endRow) {
                     csv.number(static_cast<double>(frame.iteration)).number(frame.evaluations);
                     for (const double value : frame.measures) {
                         csv.number(value);
                     }
                     endRow();
                 });
}

void writeConvergenceCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    writeHistory(device, experiments,
                 {"iteration", "evaluations", "best", "mean_best", "worst_best", "population_mean", "bound",
                  "reproductions", "proved_bound"},
                 [](CsvWriter& csv, const Snapshot& snapshot, const Frame& frame, const auto& endRow) {
                     csv.number(static_cast<double>(frame.iteration))
                         .number(frame.evaluations)
                         .number(frame.best)
                         .number(frame.meanBest)
                         .number(frame.worstBest)
                         .number(frame.populationMean)
                         .number(snapshot.setup->bound ? snapshot.setup->bound->value : noValue)
                         .number(frame.reproductions)
                         .number(frame.provedBound);
                     endRow();
                 });
}

} // namespace evoscope
