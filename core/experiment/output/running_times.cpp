#include "core/experiment/output/running_times.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/level_track.h"

namespace evoscope {

TimeToLevel TimeToLevel::of(const Snapshot& snapshot, int level) {
    return atThreshold(snapshot, snapshot.about().levels.threshold(level));
}

TimeToLevel TimeToLevel::atThreshold(const Snapshot& snapshot, double threshold) {
    const LevelTrack track(snapshot, threshold);
    const Arrivals arrivals = track.arrivals();
    const bool all = arrivals.runs == snapshot.about().limits.runs;
    return {.bounds = track.runningTime(),
            .runs = arrivals.runs,
            .mean = all ? arrivals.mean : noValue,
            .standardError = all ? arrivals.standardError : noValue};
}

TimeToLevel TimeToLevel::inEvaluations(const PopulationModel& population) const {
    TimeToLevel time = *this;
    for (double* value : {&time.bounds.lower, &time.bounds.upper, &time.bounds.classical, &time.mean}) {
        *value = population.evaluationsAfter(*value);
    }
    time.standardError *= population.children;
    return time;
}

QString TimeToLevel::boundsText() const {
    return displayBounds(bounds.lower, bounds.upper, 4);
}

QString TimeToLevel::measuredText(int allRuns) const {
    if (std::isnan(mean)) {
        return Tr::tr("no mean, as only %1 of %2 runs got there")
            .arg(displayNumber(runs), displayNumber(allRuns));
    }
    return runs == 1
               ? Tr::tr("%1 in one run").arg(displayNumber(mean))
               : Tr::tr("%1 ± %2 (95% interval)")
                     .arg(displayNumber(mean, 4), displayNumber(confidenceFactor(runs) * standardError, 2));
}

int goalLevel(const Snapshot& snapshot) {
    const Protocol& about = snapshot.about();
    int level = about.limits.target ? about.levels.levelOf(about.scale.fitnessOf(*about.limits.target))
                                    : about.levels.count();
    while (level > 1 && !std::isfinite((*snapshot.runningTimes)[level - 1].upper)) {
        --level;
    }
    return std::max(level, 1);
}

Table runningTimeTable(const Snapshot& snapshot) {
    Table table;
    for (const char* key : {"level", "threshold", "runs_reached"}) {
        table.columns.push_back({.key = key});
    }
    for (const char* unit : {"iterations_", "evaluations_"}) {
        for (const char* part : {"mean", "stderr", "lower", "upper", "classical"}) {
            table.columns.push_back({.key = QString(unit) + part});
        }
    }
    for (int level = 1; snapshot.runningTimes && level <= snapshot.about().levels.count(); ++level) {
        const TimeToLevel iterations = TimeToLevel::of(snapshot, level);
        std::vector<double> row{1.0 * level, snapshot.about().levels.threshold(level), 1.0 * iterations.runs};
        for (const TimeToLevel& time :
             {iterations, iterations.inEvaluations(certain(snapshot.about().coverage.population))}) {
            for (const double value : {time.mean, time.standardError, time.bounds.lower, time.bounds.upper,
                                       time.bounds.classical}) {
                row.push_back(std::isinf(value) ? noValue : value);
            }
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

void writeRunningTimesCsv(QIODevice& device, const std::vector<NamedSnapshot>& experiments) {
    std::vector<std::pair<QString, Table>> tables;
    for (const auto& [name, snapshot] : experiments) {
        tables.emplace_back(name, runningTimeTable(*snapshot));
    }
    writeCsv(device, tables, tables.size() > 1);
}

QString whyNoRunningTimes(const Snapshot& snapshot) {
    const TheoryCoverage& theory = snapshot.about().coverage;
    if (theory.runningTimes) {
        return snapshot.isOver() ? Tr::tr("The experiment was stopped before its running times were bounded.")
                                 : Tr::tr("Computing the bounds…");
    }
    if (!theory.population) {
        return theory.chain ? Tr::tr("No bounds: they hold only without crossover.") : theory.note;
    }
    return theory.population->keepsBest() ||
                   (theory.population->size == 1 && theory.precision == BandPrecision::Exact)
               ? Tr::tr("Bounds on the running time are computed only for runs without restarts.")
               : losesLevelsNote();
}

QString losesLevelsNote() {
    return Tr::tr(
        "This algorithm can lose its best individual, so there are no bounds on its running time. They need "
        "one that keeps its best: a GA with an Elite of 1 or more, the steady-state GA or the (μ+λ)-ES.");
}

QString cutShortNote() {
    return Tr::tr("The full bounds for this level would take too long to compute, so these are wider.");
}

} // namespace evoscope
