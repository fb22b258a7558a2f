#include "app/cli/run_report.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/solution_file.h"
#include "core/experiment/output/summary.h"
#include "core/problems/script/evaluator.h"

namespace evoscope::cli {
namespace {

QString objectiveText(const RunResult& run) {
    return run.feasible ? displayNumber(run.objective, 12) : Tr::tr("none feasible found");
}

void printRuns(const Snapshot& snapshot) {
    constexpr int mostRows = 30;
    std::vector<QStringList> rows{{Tr::tr("Run"), Tr::tr("Seed"), snapshot.about().scale.objectiveName,
                                   Tr::tr("Iterations"), Tr::tr("Evaluations"), Tr::tr("Seconds"),
                                   Tr::tr("Ended by")}};
    for (const RunResult& run :
         std::span(snapshot.runs).first(std::min<std::size_t>(snapshot.runs.size(), mostRows))) {
        rows.push_back({QString::number(rows.size()), QString::number(run.seed), objectiveText(run),
                        QString::number(run.iterations), QString::number(run.evaluations),
                        QString::number(run.seconds, 'f', 3), stopReasonName(run.stopReason)});
    }
    printTable(rows);
    if (snapshot.runs.size() > mostRows) {
        printLine(Tr::tr("… and %1 more; --json has them all.").arg(snapshot.runs.size() - mostRows));
    }
}

void printSummary(const Snapshot& snapshot) {
    const Protocol& about = snapshot.about();
    const Summary summary = summarise(snapshot);
    const RunResult& best = *summary.best;
    std::vector<QStringList> rows{
        {Tr::tr("Best"),
         best.provedOptimal ? Tr::tr("%1 (proved optimal)").arg(objectiveText(best)) : objectiveText(best)}};
    if (snapshot.runs.size() > 1) {
        rows.push_back({Tr::tr("Runs that found it"),
                        Tr::tr("%1 of %2").arg(summary.runsAtBest).arg(snapshot.runs.size())});
        rows.push_back({Tr::tr("Mean"), displayNumber(summary.meanObjective)});
    }
    if (about.bound) {
        rows.push_back({about.bound->name, displayNumber(about.bound->value, 12)});
    }
    if (about.bestKnown) {
        rows.push_back({Tr::tr("Best known"), displayNumber(*about.bestKnown, 12)});
    }
    if (!snapshot.frames.empty() && !std::isnan(snapshot.frames.back()->provedBound)) {
        rows.push_back(
            {Tr::tr("Bound proved by the run"), displayNumber(snapshot.frames.back()->provedBound, 12)});
    }
    if (const double gap = snapshot.gap(best.objective); best.feasible && !std::isnan(gap)) {
        rows.push_back(
            {Tr::tr("Gap"), Tr::tr("%1 from %2", "a gap").arg(displayPercent(gap), snapshot.gapOrigin())});
    }
    for (const Quantity& measure : summary.measures) {
        rows.push_back({measure.label, measure.display()});
    }
    if (about.evaluation == Evaluation::Descent) {
        rows.push_back({Tr::tr("An evaluation"), Tr::tr("a whole local search")});
    }
    if (best.feasible && best.solution) {
        rows.push_back({Tr::tr("Solution"), solutionText(*best.solution, u' ')});
    }
    if (!best.feasible && best.solution && best.violation > 0) {
        rows.push_back({Tr::tr("Closest genotype"), solutionText(*best.solution, u' ')});
        rows.push_back({Tr::tr("Its distance from feasible"), best.violation < Outcome::largest
                                                                  ? displayNumber(best.violation)
                                                                  : Tr::tr("no finite value")});
    }
    printTable(rows);
    if (best.doubt != MipDoubt::None) {
        printLine(describeDoubt(best.doubt));
    }
}

void printRunningTime(const Snapshot& snapshot) {
    const Protocol& about = snapshot.about();
    const int level = goalLevel(snapshot);
    const TimeToLevel iterations = TimeToLevel::of(snapshot, level);
    std::vector<QStringList> rows{{Tr::tr("Time to reach %1").arg(about.levels.label(level)),
                                   Tr::tr("In theory"), Tr::tr("Measured"), Tr::tr("Classical bound")}};
    for (const auto& [unit, time] :
         {std::pair{Tr::tr("Iterations"), iterations},
          {Tr::tr("Evaluations"), iterations.inEvaluations(certain(about.coverage.population))}}) {
        rows.push_back({unit, time.boundsText(), time.measuredText(about.limits.runs),
                        displayBounds(noValue, time.bounds.classical, 4)});
    }
    printTable(rows);
    if (iterations.bounds.cutShort) {
        printLine(cutShortNote());
    }
}

} // namespace

void printRunReport(const Snapshot& snapshot) {
    const Protocol& about = snapshot.about();
    printLine(Tr::tr("%1 on %2").arg(about.method, about.instance.name));
    printLine();
    printRuns(snapshot);
    printLine();
    printSummary(snapshot);
    if (snapshot.runningTimes) {
        printLine();
        printRunningTime(snapshot);
    }
}

void printComparison(const std::vector<NamedSnapshot>& experiments) {
    std::vector<QStringList> rows{{Tr::tr("Experiment"), Tr::tr("Runs"), Tr::tr("Best"), Tr::tr("Mean best"),
                                   Tr::tr("Last population mean")}};
    for (const auto& [name, snapshot] : experiments) {
        const Summary summary = summarise(*snapshot);
        rows.push_back(
            {name, QString::number(snapshot->runs.size()), objectiveText(*summary.best),
             displayNumber(summary.meanObjective),
             displayNumber(snapshot->frames.empty() ? noValue : snapshot->frames.back()->populationMean)});
    }
    printTable(rows);
}

QString progressLine(const Snapshot& snapshot) {
    const Summary summary = summarise(snapshot);
    if (summary.best == nullptr) {
        return std::isnan(snapshot.progress)
                   ? Tr::tr("Preparing…")
                   : Tr::tr("Preparing… %1").arg(displayPercent(snapshot.progress, 2));
    }
    QString line = Tr::tr("%1 %2, best %3")
                       .arg(snapshot.about().algorithm->iterationName, QString::number(snapshot.iteration),
                            objectiveText(*summary.best));
    if (const double gap = snapshot.gap(summary.best->objective);
        summary.best->feasible && !std::isnan(gap)) {
        line = Tr::tr("%1, gap %2 from %3")
                   .arg(line, displayPercent(gap, 2),
                        displayNumber(snapshot.about().bestKnown.value_or(snapshot.bound())));
    }
    return std::isnan(snapshot.progress) ? line
                                         : displayPercent(snapshot.progress, 2) + QStringLiteral("  ") + line;
}

} // namespace evoscope::cli
