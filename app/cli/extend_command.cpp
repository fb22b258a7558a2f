#include "app/cli/batch_commands.h"
#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "app/cli/run_outputs.h"
#include "app/cli/run_report.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/extension.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/workbench/workbench.h"

#include <QFile>
#include <QFileInfo>

namespace evoscope::cli {
namespace {

/// The file is written once, when all is done.
int extendWorkbench(const QCommandLineParser& arguments, const QString& path, const QString& out,
                    const SettingTexts& budget) {
    const QString stamp = stampOfFile(out);
    Workbench workbench = loadWorkbench(path);
    std::vector<Trial> chosen = chosenTrials(arguments, workbench.trials, path);
    for (Trial& trial : chosen) {
        trial.experiment = extended(trial, budget);
    }
    for (Trial& trial : chosen) {
        trial.snapshot = runExperiment(arguments, trial.experiment, TheoryScope::All, {.full = true});
        if (interrupts() > 0) {
            throw Error(Tr::tr("Interrupted. %1 stays as it was.").arg(path));
        }
        *std::ranges::find(workbench.trials, trial.id, &Trial::id) = trial;
        if (trial.id == workbench.focusId) {
            workbench.draft = trial.experiment;
        }
    }
    if (stampOfFile(out) != stamp) {
        saveWorkbench(workbench, out + ".extended");
        throw Error(Tr::tr("%1 has changed meanwhile, so the results are in %1.extended.").arg(out));
    }
    saveWorkbench(workbench, out);
    if (arguments.isSet("json")) {
        printJson(reportOfAll(namedForData(chosen), chosen.size() > 1));
    } else {
        printComparison(namedForData(chosen));
    }
    printMessage(Tr::tr("The results are in %1.").arg(out));
    return 0;
}

/// More runs join those that are there. Larger limits repeat them all, in a file that takes the place of the
/// old one when it is complete.
int extendBatch(const QCommandLineParser& arguments, const QString& path, const QString& out,
                const SettingTexts& budget) {
    const BatchResults stored = loadResults(path);
    stored.requireRunnable();
    if (stored.shard.count > 1 || arguments.isSet("experiment")) {
        throw InputError(
            Tr::tr("A batch is extended as a whole. Merge its shards, and leave out --experiment."));
    }
    const BatchDesign design = extended(stored, budget);
    const bool keepsRuns =
        std::ranges::equal(design.variants(), stored.variants, {}, &Variant::settings, &Variant::settings);
    const QString journal = keepsRuns ? out : out + ".part";
    if (keepsRuns && !QFileInfo::exists(out)) {
        saveResults(stored, out);
    }
    const BatchResults results =
        runWithProgress(design, {.path = journal, .threads = threadsFrom(arguments)});
    const bool isComplete = results.missingJobs().empty();
    if (isComplete && !keepsRuns) {
        saveResults(results, out);
        QFile::remove(journal);
    }
    printBatch(results, "objective", arguments.isSet("json"));
    printMessage(Tr::tr("The results are in %1.").arg(isComplete ? out : journal));
    std::ranges::for_each(results.remarks(), printMessage);
    return isComplete ? 0 : 1;
}

int extend(const QCommandLineParser& arguments) {
    const QString path = arguments.positionalArguments().value(0);
    const SettingTexts budget = flagValues(arguments, budgetParameters());
    if (path.isEmpty() || budget.empty() || savedKindOf(path) == SavedKind::Design) {
        throw InputError(
            Tr::tr("Give a saved workbench or a result file, and --runs or a limit such as --iterations."));
    }
    const QString out = arguments.isSet("out") ? arguments.value("out") : path;
    if (isStream(out) || (QFileInfo(out) != QFileInfo(path) && QFileInfo::exists(out))) {
        throw InputError(Tr::tr("%1 exists already. Choose another file, or remove this one.").arg(out));
    }
    requireWritable(out);
    return savedKindOf(path) == SavedKind::Results ? extendBatch(arguments, path, out, budget)
                                                   : extendWorkbench(arguments, path, out, budget);
}

} // namespace

Command extendCommand() {
    const QList<QCommandLineOption> own{
        {"experiment",
         Tr::tr("From a workbench: only this one, by its name or its number from 1. May be repeated."), "X"},
        {"out", Tr::tr("Write a new file, and leave the old one as it is."), "FILE"},
        threadsOption(),
        allowCommandOption(),
        jsonOption()};
    return {
        .name = "extend",
        .summary = Tr::tr(
            "Give saved work or a batch's results more runs or a larger budget, as if asked for at first."),
        .synopsis = "FILE [--runs R] [--iterations T] [--out FILE]",
        .options = flagsFor(budgetParameters()) + own,
        .positionals = 1,
        .execute = extend};
}

} // namespace evoscope::cli
