#include "app/cli/batch_commands.h"
#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "app/cli/run_outputs.h"
#include "app/cli/run_report.h"
#include "core/base/csv_writer.h"
#include "core/base/formula.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/scaling.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/size_series.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/studies/sweep.h"
#include "core/experiment/workbench/workbench.h"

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
    return sweep(base, key, splitAtCommas(values));
}

/// A command with a time limit is not kept waiting for bounds that it has not asked for.
TheoryScope theoryWanted(const QCommandLineParser& arguments, const Experiment& experiment) {
    if (arguments.isSet("save")) {
        return TheoryScope::All;
    }
    const bool canWait = !settingsOf(experiment).has("time-limit") || arguments.isSet("bounds-csv");
    TheoryScope scope = canWait ? TheoryScope::RunningTimes : TheoryScope::None;
    for (const auto& [flag, part] : {std::pair{"levels-csv", TheoryScope::Bounds},
                                     {"reached-csv", TheoryScope::BoundsAndExact},
                                     {"bounds-csv", TheoryScope::Bounds + TheoryScope::Band}}) {
        scope = arguments.isSet(flag) ? scope + part : scope;
    }
    if (arguments.isSet("json") || arguments.isSet("out")) {
        return scope;
    }
    return scope + (scope == TheoryScope::RunningTimes ? TheoryScope::Brief : TheoryScope::BriefTimes);
}

/// Those of a sweep keep the names that their tables have.
Workbench workbenchOf(const std::vector<NamedSnapshot>& results) {
    Workbench workbench;
    for (const auto& [name, snapshot] : results) {
        const Protocol& about = snapshot->about();
        workbench.draft = Experiment{about.instance, about.algorithm->id, about.settings.texts()};
        workbench.trials.push_back({.id = ++workbench.focusId,
                                    .name = name,
                                    .renamed = results.size() > 1,
                                    .style = workbench.focusId - 1,
                                    .experiment = *workbench.draft,
                                    .snapshot = snapshot});
    }
    return workbench;
}

/// "key=value"
QString nameInSweep(const Protocol& about, const QString& key, bool ofInstance) {
    if (!ofInstance) {
        const QString value = about.settings.text(key);
        return key + u'=' + (key == about.algorithm->scriptKey ? ownScriptName(value) : value);
    }
    const QString own = key.section(u'.', -1);
    const SettingTexts given = generatorSettings(about.instance.source.text);
    const Parameters parameters = sweepableParameters(about.instance);
    return own + u'=' +
           (given.contains(own) ? given.at(own)
                                : std::ranges::find(parameters, own, &Parameter::key)->initial);
}

/// Nothing unless the results are at several numbers of an instance's parameter.
std::optional<Scaling> scalingOf(const std::vector<NamedSnapshot>& results) {
    const std::vector<Trial> trials = workbenchOf(results).trials;
    const BatchResults table = tabulate(trialsOfSizes(trials, trials.back().experiment.instance));
    const QStringList keys = sizeKeys(table);
    return keys.isEmpty() ? std::nullopt : std::optional(Scaling::of(table, keys.front()));
}

void printScaling(const Scaling& scaling) {
    Table table = scaling.table();
    // The algorithm is one, and so is the exponent.
    table.columns = {table.columns.begin() + 1, table.columns.end() - 2};
    std::ranges::for_each(table.rows,
                          [](std::vector<double>& row) { row = {row.begin() + 1, row.end() - 2}; });
    printLine();
    printNumbers(table);
    if (const QString growth = scaling.growthText(scaling.series.front()); !growth.isEmpty()) {
        printLine(Tr::tr("The evaluations to the goal grow as %1.").arg(growth));
    }
    printMessage(scaling.caveats());
}

/// Until one fails or is interrupted.
std::vector<NamedSnapshot> runInTurn(const QCommandLineParser& arguments,
                                     const std::vector<Experiment>& experiments, const QString& key,
                                     bool ofInstance) {
    std::vector<NamedSnapshot> results;
    for (const Experiment& experiment : experiments) {
        if (results.empty() || (interrupts() == 0 && !results.back().snapshot->failure)) {
            const std::shared_ptr<const Snapshot> snapshot =
                runExperiment(arguments, experiment, theoryWanted(arguments, experiment),
                              {.full = arguments.isSet("save") || ofInstance}, true);
            results.push_back(
                {.name = nameInSweep(snapshot->about(), key, ofInstance), .snapshot = snapshot});
        }
    }
    return results;
}

int run(const QCommandLineParser& arguments) {
    const QString path = arguments.positionalArguments().value(0);
    if (savedKindOf(path) == SavedKind::Workbench) {
        throw InputError(Tr::tr("%1 is a saved workbench. Open it in the window, or use export.").arg(path));
    }
    if (savedKindOf(path) != SavedKind::Other) {
        return runDesign(arguments, path);
    }
    if (arguments.isSet("shard")) {
        throw InputError(Tr::tr("--shard needs a batch file. --save-experiment makes one."));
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
    const bool ofInstance = !key.isEmpty() && sweepsInstance(base, key);
    if (arguments.isSet("scaling-csv") && !ofInstance) {
        throw InputError(Tr::tr("--scaling-csv needs a sweep of the instance, such as --sweep n=10..160*2."));
    }
    Outputs outputs(arguments, runOutputFlags() << "save" << "scaling-csv", base.instance);
    requireShown(arguments, {&findAlgorithm(*base.instance.problem, base.algorithm)});

    const std::vector<NamedSnapshot> results = runInTurn(arguments, experiments, key, ofInstance);
    const bool isSweep = !key.isEmpty();
    writeRunOutputs(outputs, results, isSweep);
    outputs.save("save", [&](const QString& file) { saveWorkbench(workbenchOf(results), file); });
    const std::optional<Scaling> scaling = ofInstance ? scalingOf(results) : std::nullopt;
    outputs.write("scaling-csv", [&scaling](QIODevice& device) {
        scaling ? writeCsv(device, scaling->table())
                : throw Error(
                      Tr::tr("This needs a generator or script at several sizes, as in onemax:n=10..160*2."));
    });
    if (includes(theoryWanted(arguments, experiments.back()), TheoryScope::Bounds)) {
        printMessage(frozenRunsNote(*results.back().snapshot));
        printMessage(levelBoundsNote(*results.back().snapshot));
    }
    if (arguments.isSet("json")) {
        QJsonObject report = reportOfAll(results, isSweep);
        if (scaling) {
            report["scaling"] = tableJson(scaling->table());
        }
        printJson(report);
    } else if (isSweep) {
        printComparison(results);
        if (scaling) {
            printScaling(*scaling);
        } else if (base.settings.contains("target") && results.front().snapshot->runs.size() > 1) {
            // Runs that stop at one value differ in their times alone.
            printLine();
            printBatch(tabulate(workbenchOf(results).trials), "objective", false);
        }
    } else {
        printRunReport(*results.front().snapshot);
    }
    if (const std::exception_ptr failure = results.back().snapshot->failure) {
        std::rethrow_exception(failure);
    }
    return outputs.exitCode();
}

} // namespace

Command runCommand() {
    const QList<QCommandLineOption> own{
        {"algorithm", Tr::tr("The algorithm, or a Lua file with your own; auto if left out."), "A", "auto"},
        {"sweep",
         Tr::tr("Run once for each value of a setting, or of a parameter of the generator or script. The "
                "word tournament or population alone gives the sweep that shows "
                "its theorem."),
         "KEY=V1,V2"},
        {"scaling-csv",
         Tr::tr("For a sweep of the instance: write the evaluations to the optimum at each value."), "FILE"},
        {"save", Tr::tr("Save the results with their instance, for the window and for export."), "FILE"},
        {"out", Tr::tr("Write the JSON report or, for a batch file, the results."), "FILE"},
        {"shard", Tr::tr("For a batch file: do only the I-th of every N runs."), "I/N"},
        {"save-experiment", Tr::tr("Write a batch file, and do not run it."), "FILE"},
        jsonOption()};
    return {.name = "run",
            .summary =
                Tr::tr("Run an algorithm on an instance, or a batch file. Ctrl-C reports the best so far."),
            .synopsis =
                "--instance X [--algorithm A] [--set KEY=VALUE]... | BATCH [--shard I/N] [--out FILE]",
            .options = experimentOptions(allFlagKeys()) + runTableOptions() + own,
            .positionals = 1,
            .execute = run};
}

} // namespace evoscope::cli
