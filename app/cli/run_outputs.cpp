#include "app/cli/run_outputs.h"

#include "app/cli/console.h"
#include "core/base/csv_writer.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/population/population_csv.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/studies/front_study.h"
#include "core/experiment/studies/table_study.h"
#include "core/problems/script/script.h"

#include <QJsonDocument>

namespace evoscope::cli {
namespace {

/// After Ctrl-C the exact front is left out.
void writeFronts(QIODevice& device, const std::vector<NamedSnapshot>& results) {
    std::vector<std::pair<QString, Table>> tables;
    for (const auto& [name, snapshot] : results) {
        Fronts fronts = snapshot->frames.empty() ? Fronts() : Fronts::at(*snapshot->frames.back());
        if (!fronts.found) {
            continue;
        }
        if (interrupts() == 0) {
            runTask([&fronts](const Task& task) { fronts.computeExact(task); });
            printMessage(results.size() > 1 ? Tr::tr("%1: %2").arg(name, fronts.verdict())
                                            : fronts.verdict());
        }
        tables.emplace_back(name, fronts.table());
    }
    if (tables.empty()) {
        throw Error(Tr::tr("The run was stopped before it had a front."));
    }
    writeCsv(device, tables, results.size() > 1);
}

void writeSolutions(QIODevice& device, const std::vector<NamedSnapshot>& results) {
    const QString none = Tr::tr("No feasible solution was found, so there is none to write.");
    std::vector<std::pair<QString, Table>> tables;
    for (const auto& [name, snapshot] : results) {
        if (const RunResult& best = *summarise(*snapshot).best; best.feasible && best.solution) {
            verdictOnFound(*snapshot->about().instance.instance, *best.solution,
                           best.objective); // throws if a saved one does not fit
            const DataLanguage english;
            tables.emplace_back(name, snapshot->about().instance.instance->describeWithNames(*best.solution));
        } else if (results.size() > 1) {
            printMessage(Tr::tr("%1: %2").arg(name, none));
        }
    }
    if (tables.empty()) {
        throw Error(none);
    }
    writeCsv(device, tables, results.size() > 1);
}

void requireOneThatShows(const QString& flag, const std::vector<const AlgorithmInfo*>& algorithms,
                         bool (*shows)(const AlgorithmInfo*)) {
    if (std::ranges::any_of(algorithms, shows)) {
        return;
    }
    QStringList ids;
    for (const ProblemInfo& problem : catalog()) {
        for (const AlgorithmInfo& algorithm : problem.algorithms) {
            ids << (shows(&algorithm) && &algorithm != problem.algorithms.data() ? algorithm.id : QString());
        }
    }
    ids.removeDuplicates();
    ids.removeAll(QString());
    throw InputError(Tr::tr("--%1 is for these algorithms: %2.").arg(flag, ids.join(", ")));
}

} // namespace

QList<QCommandLineOption> runTableOptions() {
    return {
        {"bounds-csv",
         Tr::tr("Write the share and the presence of each level, with the best bounds on both."), "FILE"},
        {"levels-csv", Tr::tr("Write the level shares, with the bounds that hold for any population size."),
         "FILE"},
        {"convergence-csv", Tr::tr("Write the best and mean objective values by iteration."), "FILE"},
        {"reached-csv",
         Tr::tr("Write the share of runs that have reached each level, and the exact curve if there is one."),
         "FILE"},
        {"solution-csv", Tr::tr("Write the best solution as a table."), "FILE"},
        {"measures-csv",
         Tr::tr("Write the algorithm's own figures, such as its mutation rate, by iteration."), "FILE"},
        {"population-csv",
         Tr::tr("Write every individual of the first run, with its genes and parents, at each iteration."),
         "FILE"},
        {"stages-csv", Tr::tr("Write how the stages of a dynamic program fill."), "FILE"},
        {"front-csv", Tr::tr("Write the Pareto front that gsemo or nsga-ii found, and the exact one."),
         "FILE"}};
}

QStringList runOutputFlags() {
    QStringList flags;
    std::ranges::for_each(runTableOptions(),
                          [&flags](const QCommandLineOption& option) { flags << option.names(); });
    return flags << "out";
}

void requireShown(const QCommandLineParser& arguments, const std::vector<const AlgorithmInfo*>& algorithms) {
    if (arguments.isSet("stages-csv")) {
        requireOneThatShows("stages-csv", algorithms,
                            [](const AlgorithmInfo* algorithm) { return algorithm->shows.stages; });
    }
    if (arguments.isSet("population-csv")) {
        requireOneThatShows("population-csv", algorithms,
                            [](const AlgorithmInfo* algorithm) { return algorithm->shows.population; });
    }
    if (arguments.isSet("front-csv")) {
        requireOneThatShows("front-csv", algorithms,
                            [](const AlgorithmInfo* algorithm) { return algorithm->shows.hasFront(); });
    }
}

QJsonObject reportOfAll(const std::vector<NamedSnapshot>& results, bool isSweep) {
    if (!isSweep) {
        return reportJson(*results.front().snapshot);
    }
    QJsonArray reports;
    for (const NamedSnapshot& result : results) {
        reports << reportJson(*result.snapshot);
    }
    return {{"format", "evoscope-sweep"}, {"version", reportVersion}, {"experiments", reports}};
}

void writeRunOutputs(Outputs& outputs, const std::vector<NamedSnapshot>& results, bool isSweep) {
    outputs.writeHistory("levels-csv", writeLevelsCsv, results);
    outputs.writeHistory("bounds-csv", writeBoundsCsv, results);
    outputs.writeHistory("convergence-csv", writeConvergenceCsv, results);
    outputs.writeHistory("reached-csv", writeReachedCsv, results);
    outputs.writeHistory("measures-csv", writeMeasuresCsv, results);
    outputs.write("stages-csv", [&results](QIODevice& device) { writeStagesCsv(device, results); });
    outputs.write("front-csv", [&results](QIODevice& device) { writeFronts(device, results); });
    outputs.write("solution-csv", [&results](QIODevice& device) { writeSolutions(device, results); });
    outputs.write("population-csv", [&results](QIODevice& device) {
        runTask([&](const Task& task) { writePopulationCsv(device, results, task.stop); });
    });
    outputs.write("out", [&](QIODevice& device) {
        device.write(QJsonDocument(reportOfAll(results, isSweep)).toJson());
    });
}

} // namespace evoscope::cli
