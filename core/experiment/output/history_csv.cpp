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
        .number(snapshot.about().levels.threshold(level))
        .number(frame.mean[level - 1])
        .number(frame.standardError[level - 1]);
}

void writeConvergence(QIODevice& device, const std::vector<NamedSnapshot>& experiments, bool timed) {
    writeHistory(device, experiments,
                 QStringList{"iteration", "evaluations", "best", "mean_best", "worst_best", "population_mean",
                             "bound", "reproductions", "proved_bound", "seconds"}
                     .first(timed ? 10 : 9),
                 [timed](CsvWriter& csv, const Snapshot& snapshot, const Frame& frame, const auto& endRow) {
                     csv.number(static_cast<double>(frame.iteration))
                         .number(frame.evaluations)
                         .number(frame.best)
                         .number(frame.meanBest)
                         .number(frame.worstBest)
                         .number(frame.populationMean)
                         .number(snapshot.about().bound ? snapshot.about().bound->value : noValue)
                         .number(frame.reproductions)
                         .number(frame.provedBound);
                     if (timed) {
                         csv.number(frame.seconds);
                     }
                     endRow();
                 });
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
                     for (int index = 0; index < snapshot.about().levels.count(); ++index) {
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
                     for (int level = 1; level <= snapshot.about().levels.count(); ++level) {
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
                     for (int index = 0; index < snapshot.about().levels.count(); ++index) {
                         csv.number(static_cast<double>(frame.iteration))
                             .number(frame.reproductions)
                             .number(frame.evaluations)
                             .number(index + 1)
                             .number(snapshot.about().levels.threshold(index + 1))
                             .number((*frame.reached)[index])
                             .number(frame.exact ? (*frame.exact)[index] : noValue);
                         endRow();
                     }
                 });
}

void writeMeasuresCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    QStringList keys;
    for (const NamedSnapshot& experiment : experiments) {
        std::ranges::transform(experiment.snapshot->about().measures, std::back_inserter(keys),
                               &Quantity::key);
    }
    keys.removeDuplicates();
    writeHistory(device, experiments, QStringList{"iteration", "evaluations"} + keys,
                 [&keys](CsvWriter& csv, const Snapshot& snapshot, const Frame& frame, const auto& endRow) {
                     csv.number(static_cast<double>(frame.iteration)).number(frame.evaluations);
                     for (const QString& key : keys) {
                         const std::optional<std::size_t> place = snapshot.about().findMeasure(key);
                         csv.number(place ? frame.measures[*place] : noValue);
                     }
                     endRow();
                 });
}

void writeConvergenceCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    writeConvergence(device, experiments, false);
}

void writeTimedConvergenceCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    writeConvergence(device, experiments, true);
}

} // namespace evoscope
