#include "app/cli/batch_commands.h"
#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "app/cli/run_report.h"
#include "core/base/csv_writer.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/output/solution_file.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/studies/front_study.h"
#include "core/experiment/studies/sweep.h"
#include "core/experiment/studies/table_study.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace evoscope::cli {
namespace {

/// The experiment alone or, with --sweep, once for each value. `key` becomes the swept setting's.
std::vector<Experiment> experimentsOf(const QCommandLineParser& arguments, const Experiment& base,
                                      QString& key) {
    if (!arguments.isSet("sweep")) {
        return {base};
    }
    key = arguments.value("sweep");
    if (key == u"tournament" || key == u"population") {
        return key == u"tournament" ? tournamentSweep(base) : populationSweep(base);
    }
    const auto [swept, values] = splitAssignment(key);
    key = swept;
    return sweep(base, key, values.split(u',', Qt::SkipEmptyParts));
}

/// A command with a time limit is not kept waiting for bounds that it has not asked for.
TheoryScope theoryWanted(const QCommandLineParser& arguments, const Experiment& experiment) {
    const bool canWait = !settingsOf(experiment).has("time-limit") || arguments.isSet("bounds-csv");
    TheoryScope scope = canWait ? TheoryScope::RunningTimes : TheoryScope::None;
    for (const auto& [flag, part] : {std::pair{"levels-csv", TheoryScope::Bounds},
                                     {"reached-csv", TheoryScope::BoundsAndExact},
                                     {"bounds-csv", TheoryScope::Bounds + TheoryScope::Band}}) {
        scope = arguments.isSet(flag) ? scope + part : scope;
    }
    return scope;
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

void requireAlgorithmFor(const QCommandLineParser& arguments, const QString& flag,
                         const QStringList& algorithms) {
    if (arguments.isSet(flag) && !algorithms.contains(arguments.value("algorithm"))) {
        throw InputError(Tr::tr("--%1 is for these algorithms: %2.").arg(flag, algorithms.join(", ")));
    }
}

/// After Ctrl-C the exact front is left out.
void writeFronts(QIODevice& device, const std::vector<NamedSnapshot>& results) {
    std::vector<std::pair<QString, Table>> tables;
    for (const auto& [name, snapshot] : results) {
        FrontComparison fronts =
            snapshot->frames.empty() ? FrontComparison() : FrontComparison::at(*snapshot->frames.back());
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
        if (const RunResult& best = *summarise(*snapshot).best; best.feasible) {
            const DataLanguage english;
            tables.emplace_back(name, snapshot->setup->instance.instance->describeWithNames(*best.solution));
        } else if (results.size() > 1) {
            printMessage(Tr::tr("%1: %2").arg(name, none));
        }
    }
    if (tables.empty()) {
        throw Error(none);
    }
    writeCsv(device, tables, results.size() > 1);
}

int run(const QCommandLineParser& arguments) {
    const QString path = arguments.positionalArguments().value(0);
    if (savedKindOf(path) != SavedKind::Other) {
        return runDesign(arguments, path);
    }
    if (arguments.isSet("shard")) {
        throw InputError(Tr::tr("--shard needs an experiment file. --save-experiment makes one."));
    }
    const Experiment base = experimentFrom(arguments, arguments.value("algorithm"));
    QString key;
    const std::vector<Experiment> experiments = experimentsOf(arguments, base, key);
    if (arguments.isSet("save-experiment")) {
        const Outputs guard(arguments, {"save-experiment"}, base.instance);
        saveDesign(key.isEmpty() ? BatchDesign::of(base) : BatchDesign::ofSweep(experiments, key),
                   arguments.value("save-experiment"));
        return 0;
    }
    Outputs outputs(arguments,
                    {"levels-csv", "bounds-csv", "convergence-csv", "reached-csv", "stages-csv", "front-csv",
                     "solution-csv", "measures-csv", "out"},
                    base.instance);
    requireAlgorithmFor(arguments, "stages-csv", {"dp", "dp-ea", "fptas", "fpras"});
    requireAlgorithmFor(arguments, "front-csv", {"gsemo"});
    std::vector<NamedSnapshot> results;
    for (const Experiment& experiment : experiments) {
        if (results.empty() || interrupts() == 0) {
            const std::shared_ptr<const Snapshot> snapshot =
                runExperiment(arguments, experiment, theoryWanted(arguments, experiment));
            results.push_back(
                {.name = key + u'=' + snapshot->setup->settings.text(key), .snapshot = snapshot});
        }
    }

    const bool isSweep = !key.isEmpty();
    outputs.writeHistory("levels-csv", writeLevelsCsv, results);
    outputs.writeHistory("bounds-csv", writeBoundsCsv, results);
    outputs.writeHistory("convergence-csv", writeConvergenceCsv, results);
    outputs.writeHistory("reached-csv", writeReachedCsv, results);
    outputs.writeHistory("measures-csv", writeMeasuresCsv, results);
    outputs.write("stages-csv", [&results](QIODevice& device) { writeStagesCsv(device, results); });
    outputs.write("front-csv", [&results](QIODevice& device) { writeFronts(device, results); });
    outputs.write("solution-csv", [&results](QIODevice& device) { writeSolutions(device, results); });
    outputs.write("out", [&](QIODevice& device) {
        device.write(QJsonDocument(reportOfAll(results, isSweep)).toJson());
    });
    if (includes(theoryWanted(arguments, experiments.back()), TheoryScope::Bounds)) {
        printMessage(levelBoundsNote(*results.back().snapshot));
    }
    if (arguments.isSet("json")) {
        printJson(reportOfAll(results, isSweep));
    } else if (isSweep) {
        printComparison(results);
    } else {
        printRunReport(*results.front().snapshot);
    }
    return outputs.exitCode();
}

} // namespace

Command runCommand() {
    const QList<QCommandLineOption> own{
        {"algorithm", Tr::tr("The algorithm; auto if left out."), "A", "auto"},
        {"sweep",
         Tr::tr("Run once for each value. The word tournament or population alone gives the sweep that shows "
                "its theorem."),
         "KEY=V1,V2"},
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
        {"stages-csv", Tr::tr("Write how the stages of a dynamic program fill."), "FILE"},
        {"front-csv", Tr::tr("Write the Pareto front that gsemo found, and the exact one."), "FILE"},
        {"out", Tr::tr("Write the JSON report or, for an experiment file, the results."), "FILE"},
        {"shard", Tr::tr("For an experiment file: do only the I-th of every N runs."), "I/N"},
        {"save-experiment", Tr::tr("Write an experiment file, and do not run it."), "FILE"},
        jsonOption()};
    return {.name = "run",
            .summary = Tr::tr(
                "Run an algorithm on an instance, or an experiment file. Ctrl-C reports the best so far."),
            .synopsis =
                "--instance X [--algorithm A] [--set KEY=VALUE]... | EXPERIMENT [--shard I/N] [--out FILE]",
            .options = experimentOptions(allFlagKeys()) + own,
            .positionals = 1,
            .execute = run};
}

} // namespace evoscope::cli
