#include "app/cli/batch_commands.h"

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "core/base/language.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/batch/batch_runner.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/references.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/batch/shard_merge.h"
#include "core/experiment/output/json_report.h"
#include "core/experiment/publishing/batch_exports.h"
#include "core/experiment/publishing/ioh_export.h"
#include "core/experiment/publishing/shell_scripts.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace evoscope::cli {
namespace {

void printBatch(const BatchResults& results, const QString& measure, bool asJson) {
    const auto english = asJson ? std::make_unique<DataLanguage>() : nullptr;
    const Table summary = summaryTable(results);
    const Table tests = comparisonTable(results, measure);
    if (asJson) {
        QJsonArray runs;
        for (const auto& record : results.records) {
            if (record) {
                runs << QJsonDocument::fromJson(record->line).object();
            }
        }
        QJsonArray notes;
        for (const InstanceRecord& instance : results.instances) {
            for (const QString& note : instance.storedNotes) {
                notes << instance.name + ": " + note;
            }
        }
        printJson(
            {{"summary", tableJson(summary)}, {"tests", tableJson(tests)}, {"runs", runs}, {"notes", notes}});
    } else {
        printNumbers(summary);
        if (!tests.rows.empty()) {
            printLine();
            printNumbers(tests);
        }
    }
}

void reportShortcomings(const BatchResults& results) {
    std::ranges::for_each(results.remarks(), printMessage);
}

int mergeFiles(const QCommandLineParser& arguments) {
    const QString out = arguments.value("out");
    if (arguments.positionalArguments().isEmpty() || out.isEmpty()) {
        throw InputError(Tr::tr("Give the shards' files, and the merged file with --out."));
    }
    const BatchResults whole = mergeShards(arguments.positionalArguments(), arguments.isSet("partial"));
    if (QFileInfo(out).isFile() && QFileInfo(out).size() > 0) {
        throw InputError(Tr::tr("%1 exists already. Choose another file, or remove this one.").arg(out));
    }
    saveResults(whole, out);
    reportShortcomings(whole);
    return 0;
}

int exportScript(const QCommandLineParser& arguments, const QString& path) {
    const Parameters shards{{.key = "shards", .initial = "10", .minimum = 1, .maximum = 1e5}};
    const int count = Settings(shards, flagValues(arguments, shards)).integer("shards");
    if (!arguments.isSet("slurm")) {
        throw InputError(Tr::tr("%1 is an experiment, from which only --slurm can be exported. Run it first, "
                                "and export its results.")
                             .arg(path));
    }
    const int runs = loadDesign(path).totalRuns();
    Outputs outputs(arguments, {"slurm"}, QStringList{path});
    outputs.write(
        "slurm", [&](QIODevice& device) { device.write(slurmScript(path, std::min(count, runs)).toUtf8()); },
        slurmRemark(std::min(count, runs)));
    return outputs.exitCode();
}

int exportFiles(const QCommandLineParser& arguments) {
    const QString path = arguments.positionalArguments().value(0);
    if (path.isEmpty()) {
        throw InputError(Tr::tr("Give a result file, or an experiment file with --slurm."));
    }
    if (savedKindOf(path) == SavedKind::Design || arguments.isSet("slurm")) {
        return exportScript(arguments, path);
    }
    const Parameters compare{comparisonParameter()};
    const BatchExportOptions options{
        .style = arguments.isSet("decimal-comma") ? CsvStyle::DecimalComma : CsvStyle::Plain,
        .measure = Settings(compare, flagValues(arguments, compare)).text("compare")};
    BatchResults results = loadResults(path);
    if (arguments.isSet("references")) {
        printMessage(Tr::tr("Instances with a reference value there: %1 of %2.")
                         .arg(applyReferences(results, arguments.value("references")))
                         .arg(results.instances.size()));
    }
    reportShortcomings(results);
    QStringList flags;
    std::ranges::transform(batchExports(), std::back_inserter(flags), &BatchExport::flag);
    QStringList inputs{path, results.design.references, arguments.value("references")};
    std::ranges::transform(results.design.instances, std::back_inserter(inputs), &InstanceSource::text);
    Outputs outputs(arguments, flags, inputs);
    for (const BatchExport& file : batchExports()) {
        outputs.write(file.flag, [&](QIODevice& device) { file.write(device, results, options); });
    }
    if (arguments.isSet("ioh")) {
        exportIohProfiler(results, arguments.value("ioh"));
        printMessage(iohRemark(results));
    }
    if (arguments.isSet("json") || std::ranges::none_of(flags << "ioh", [&arguments](const QString& flag) {
            return arguments.isSet(flag);
        })) {
        printBatch(results, options.measure, arguments.isSet("json"));
    }
    return outputs.exitCode();
}

} // namespace

int runDesign(const QCommandLineParser& arguments, const QString& path) {
    for (const QString& flag : arguments.optionNames()) {
        if (!QStringList{"shard", "out", "threads", "json"}.contains(flag)) {
            throw InputError(
                Tr::tr("--%1 does not go with an experiment file, which has its own settings.").arg(flag));
        }
    }
    // A result file holds its experiment, and goes on in place.
    const bool resumes = savedKindOf(path) == SavedKind::Results;
    const BatchResults stored = resumes ? loadResults(path) : BatchResults{.design = loadDesign(path)};
    const BatchDesign& design = stored.design;
    const Shard shard = arguments.isSet("shard") ? Shard::parse(arguments.value("shard")) : stored.shard;
    const QString usual = resumes ? path : defaultResultsPath(path, shard);
    const QString out = arguments.isSet("out") ? arguments.value("out") : usual;
    if (resumes && shard == stored.shard && !isStream(out) && !QFileInfo::exists(out)) {
        saveResults(stored, out);
    }
    catchInterrupts();
    BatchRunner runner(design, {.path = out, .shard = shard, .threads = threadsFrom(arguments)});
    BatchProgress progress;
    while (!(progress = runner.wait(0.1)).isOver) {
        if (interrupts() > 0) {
            runner.stop();
        }
        printProgress(progress.text());
    }
    printProgress({});
    if (progress.failure) {
        std::rethrow_exception(progress.failure);
    }
    const BatchResults results = runner.results();
    if (results.instances.empty()) {
        throw Error(Tr::tr("Interrupted before any run had begun."));
    }
    if (shard.count == 1 || arguments.isSet("json")) {
        printBatch(results, "objective", arguments.isSet("json"));
    }
    printMessage(Tr::tr("The results are in %1.").arg(out));
    reportShortcomings(results);
    return results.missingJobs().empty() ? 0 : 1;
}

Command mergeCommand() {
    return {.name = "merge",
            .summary = Tr::tr("Join the result files of an experiment's shards."),
            .synopsis = "FILE... --out FILE",
            .options = {{"out", Tr::tr("Write the merged results here."), "FILE"},
                        {"partial", Tr::tr("Allow shards that are missing or unfinished.")}},
            .positionals = 100'000,
            .execute = mergeFiles};
}

Command exportCommand() {
    QList<QCommandLineOption> options;
    for (const BatchExport& file : batchExports()) {
        options << QCommandLineOption(file.flag, file.name + u'.', "FILE");
    }
    options << QCommandLineOption("ioh", Tr::tr("A new folder in the IOHprofiler format."), "FOLDER")
            << QCommandLineOption("decimal-comma", Tr::tr("Write CSV with semicolons and decimal commas."))
            << QCommandLineOption("references", Tr::tr("A table of optimal or best known values."), "FILE")
            << flagsFor({comparisonParameter()})
            << QCommandLineOption("slurm", Tr::tr("From an experiment file: a Slurm array script."), "FILE")
            << QCommandLineOption("shards", Tr::tr("The size of that array; 10 if left out."), "N")
            << jsonOption();
    return {.name = "export",
            .summary = Tr::tr("Print the summary and tests of a result file, or write them as files."),
            .synopsis = "RESULTS [--runs-csv FILE] [--latex FILE]...",
            .options = options,
            .positionals = 1,
            .execute = exportFiles};
}

} // namespace evoscope::cli
