#include "app/cli/batch_commands.h"
#include "app/cli/console.h"
#include "app/cli/run_outputs.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/analysis/scaling.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/references.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/publishing/batch_exports.h"
#include "core/experiment/publishing/ioh_export.h"
#include "core/experiment/publishing/shell_scripts.h"
#include "core/experiment/results/followed_levels.h"
#include "core/experiment/results/level_track.h"
#include "core/experiment/results/repetition.h"
#include "core/experiment/results/size_series.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/workbench/workbench.h"

namespace evoscope::cli {
namespace {

int exportScript(const QCommandLineParser& arguments, const QString& path) {
    const Parameters shards{{.key = "shards", .initial = "10", .minimum = 1, .maximum = 1e5}};
    const int count = Settings(shards, flagValues(arguments, shards)).integer("shards");
    if (!arguments.isSet("slurm")) {
        throw InputError(Tr::tr("%1 is a batch file, from which only --slurm can be exported. Run it first, "
                                "and export its results.")
                             .arg(path));
    }
    const int runs = loadDesign(path).totalRuns();
    Outputs outputs(arguments, {"slurm"}, QStringList{path});
    outputs.write(
        "slurm",
        [&](QIODevice& device) {
            device.write(slurmScript(path, std::min(count, runs), arguments.isSet("allow-command")).toUtf8());
        },
        slurmRemark(std::min(count, runs)));
    return outputs.exitCode();
}

QStringList batchExportFlags() {
    QStringList flags;
    std::ranges::transform(batchExports(), std::back_inserter(flags), &BatchExport::flag);
    return flags;
}

bool isAnySet(const QCommandLineParser& arguments, const QStringList& flags) {
    return std::ranges::any_of(flags, [&arguments](const QString& flag) { return arguments.isSet(flag); });
}

BatchExportOptions exportOptionsFrom(const QCommandLineParser& arguments) {
    const Parameters compare{comparisonParameter()};
    return {.style = arguments.isSet("decimal-comma") ? CsvStyle::DecimalComma : CsvStyle::Plain,
            .measure = Settings(compare, flagValues(arguments, compare)).text("compare")};
}

void useReferences(const QCommandLineParser& arguments, BatchResults& results) {
    if (arguments.isSet("references")) {
        printMessage(Tr::tr("Instances with a reference value there: %1 of %2.")
                         .arg(applyReferences(results, arguments.value("references")))
                         .arg(results.instances.size()));
        results.design.references = arguments.value("references");
    }
}

/// `sizes` are the same results as series over the sizes.
void writeBatchOutputs(const QCommandLineParser& arguments, Outputs& outputs, const BatchResults& results,
                       const BatchResults& sizes) {
    const BatchExportOptions options = exportOptionsFrom(arguments);
    if (arguments.isSet("scaling-csv") && sizeKeys(sizes).isEmpty()) {
        throw InputError(
            Tr::tr("This needs a generator or script at several sizes, as in onemax:n=10..160*2."));
    }
    for (const BatchExport& file : batchExports()) {
        outputs.write(file.flag, [&](QIODevice& device) {
            file.write(device, file.flag == u"scaling-csv" ? sizes : results, options);
        });
    }
    if (arguments.isSet("ioh")) {
        exportIohProfiler(results, arguments.value("ioh"));
        printMessage(iohRemark(results));
    }
}

int exportResults(const QCommandLineParser& arguments, const QString& path) {
    BatchResults results = loadResults(path);
    for (const QString& flag : runOutputFlags() + QStringList{"experiment", "levels"}) {
        if (arguments.isSet(flag)) {
            throw InputError(
                Tr::tr("--%1 needs a saved workbench, which run --save or the window makes. %2 is none.")
                    .arg(flag, path));
        }
    }
    useReferences(arguments, results);
    std::ranges::for_each(results.remarks(), printMessage);
    QStringList inputs{path, results.design.references, arguments.value("references")};
    std::ranges::transform(results.design.instances, std::back_inserter(inputs), &InstanceSource::text);
    Outputs outputs(arguments, batchExportFlags(), inputs);
    writeBatchOutputs(arguments, outputs, results, results);
    if (arguments.isSet("json") || !isAnySet(arguments, batchExportFlags() << "ioh")) {
        printBatch(results, exportOptionsFrom(arguments).measure, arguments.isSet("json"));
    }
    return outputs.exitCode();
}

/// The trial's results at the levels of --levels. `rivals` are the trials on its instance.
std::shared_ptr<const Snapshot> atChosenLevels(const QString& text, const Trial& trial,
                                               const std::vector<Trial>& rivals) {
    const Protocol& about = trial.snapshot->about();
    Levels levels = followedLevels(about, rivals);
    if (text != u"auto") {
        if (Settings(Levels::parameters(), {{"levels", text}}).text("levels").contains(u'%') &&
            !about.reference()) {
            throw InputError(Tr::tr("A level given in percent needs the setting Best known, as this instance "
                                    "has no close bound on its optimum."));
        }
        levels = text == u"all" ? about.levels : about.levels.at(about.levels.thresholdsIn(text));
    }
    std::shared_ptr<const Snapshot> known;
    runTask(
        [&](const Task& task) { known = repeatWithLevels(trial.snapshot, levels.thresholds(), task.stop); });
    return std::make_shared<const Snapshot>(atLevels(*known, levels));
}

/// With the instance in each name, if there are several.
std::vector<NamedSnapshot> resultsToExport(const QCommandLineParser& arguments,
                                           const std::vector<Trial>& trials) {
    std::vector<NamedSnapshot> results = namedForData(trials);
    for (std::size_t index = 0; index < trials.size(); ++index) {
        const LoadedInstance& instance = trials[index].experiment.instance;
        std::vector<Trial> rivals;
        std::ranges::copy_if(trials, std::back_inserter(rivals), [&](const Trial& other) {
            return onSameInstance(other.experiment.instance, instance);
        });
        if (rivals.size() < trials.size() && isAnySet(arguments, {"solution-csv", "front-csv"})) {
            throw InputError(Tr::tr(
                "Solutions and fronts of different instances make no one table. Choose with --experiment."));
        }
        results[index].name.prepend(rivals.size() < trials.size() ? instance.name + ": " : QString());
        if (arguments.isSet("levels")) {
            results[index].snapshot = atChosenLevels(arguments.value("levels"), trials[index], rivals);
        }
    }
    return results;
}

int exportWorkbench(const QCommandLineParser& arguments, const QString& path) {
    if (arguments.isSet("decimal-comma") && isAnySet(arguments, runOutputFlags())) {
        throw InputError(
            Tr::tr("--decimal-comma is for the tables of runs, curves, the summary and the tests only."));
    }
    const std::vector<Trial> trials = chosenTrials(arguments, loadWorkbench(path).trials, path);
    std::vector<const AlgorithmInfo*> algorithms;
    std::ranges::for_each(trials, [&algorithms](const Trial& trial) {
        algorithms.push_back(trial.snapshot->about().algorithm);
    });
    requireShown(arguments, algorithms);
    const QStringList flags = runOutputFlags() + batchExportFlags();
    Outputs outputs(arguments, flags, QStringList{path, arguments.value("references")});
    const std::vector<NamedSnapshot> results = resultsToExport(arguments, trials);
    writeRunOutputs(outputs, results, results.size() > 1);

    const bool prints = !isAnySet(arguments, flags + QStringList{"ioh", "json"});
    if (prints || isAnySet(arguments, batchExportFlags() << "ioh")) {
        BatchResults table = tabulate(trials);
        useReferences(arguments, table);
        writeBatchOutputs(arguments, outputs, table,
                          arguments.isSet("scaling-csv")
                              ? tabulate(trialsOfSizes(trials, trials.back().experiment.instance))
                              : BatchResults());
        if (prints) {
            printBatch(table, exportOptionsFrom(arguments).measure, false);
        }
    }
    if (arguments.isSet("json")) {
        printJson(reportOfAll(results, results.size() > 1));
    }
    return outputs.exitCode();
}

int exportFiles(const QCommandLineParser& arguments) {
    const QString path = arguments.positionalArguments().value(0);
    if (path.isEmpty()) {
        throw InputError(Tr::tr("Give a result file, a saved workbench, or a batch file with --slurm."));
    }
    exportOptionsFrom(arguments); // throws before any long work
    const SavedKind kind = savedKindOf(path);
    if (kind == SavedKind::Design || arguments.isSet("slurm")) {
        return exportScript(arguments, path);
    }
    return kind == SavedKind::Workbench ? exportWorkbench(arguments, path) : exportResults(arguments, path);
}

} // namespace

Command exportCommand() {
    QList<QCommandLineOption> options;
    for (const BatchExport& file : batchExports()) {
        options << QCommandLineOption(file.flag, file.name + u'.', "FILE");
    }
    options << QCommandLineOption("ioh", Tr::tr("A new folder in the IOHprofiler format."), "FOLDER")
            << QCommandLineOption("decimal-comma", Tr::tr("Write CSV with semicolons and decimal commas."))
            << QCommandLineOption("references", Tr::tr("A table of optimal or best known values."), "FILE")
            << flagsFor({comparisonParameter()})
            << QCommandLineOption("slurm", Tr::tr("From a batch file: a Slurm array script."), "FILE")
            << QCommandLineOption("shards", Tr::tr("The size of that array; 10 if left out."), "N")
            << runTableOptions()
            << QCommandLineOption("out", Tr::tr("From a workbench: the JSON report, as from run."), "FILE")
            << QCommandLineOption(
                   "experiment",
                   Tr::tr(
                       "From a workbench: only this one, by its name or its number from 1. May be repeated."),
                   "X")
            << QCommandLineOption("levels",
                                  Tr::tr("From a workbench: these thresholds or gaps in place of the "
                                         "recorded levels, or auto for the rows of the heat map."),
                                  "LIST")
            << allowCommandOption() << jsonOption();
    return {.name = "export",
            .summary = Tr::tr(
                "Print the summary and tests of a result file or a saved workbench, or write its tables."),
            .synopsis = "RESULTS [--runs-csv FILE] [--latex FILE]... | WORKBENCH [--levels-csv FILE]...",
            .options = options,
            .positionals = 1,
            .execute = exportFiles};
}

} // namespace evoscope::cli
