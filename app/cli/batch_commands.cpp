#include "app/cli/batch_commands.h"

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/experiment_support.h"
#include "core/base/language.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/analysis/scaling.h"
#include "core/experiment/analysis/sweep_tables.h"
#include "core/experiment/batch/batch_runner.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/batch/shard_merge.h"
#include "core/experiment/importing/import.h"
#include "core/experiment/output/json_report.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QSet>

namespace evoscope::cli {
namespace {

void saveNewResults(const BatchResults& results, const QString& out) {
    if (QFileInfo(out).isFile() && QFileInfo(out).size() > 0) {
        throw InputError(Tr::tr("%1 exists already. Choose another file, or remove this one.").arg(out));
    }
    saveResults(results, out);
    std::ranges::for_each(results.remarks(), printMessage);
}

int mergeFiles(const QCommandLineParser& arguments) {
    const QString out = arguments.value("out");
    if (arguments.positionalArguments().isEmpty() || out.isEmpty()) {
        throw InputError(Tr::tr("Give the shards' files, and the merged file with --out."));
    }
    const BatchResults whole = mergeShards(arguments.positionalArguments(), arguments.isSet("partial"));
    saveNewResults(whole, out);
    return 0;
}

int importFiles(const QCommandLineParser& arguments) {
    const QString out = arguments.value("out");
    if (arguments.positionalArguments().isEmpty() || out.isEmpty()) {
        throw InputError(Tr::tr("Give folders or files of runs, and the result file with --out."));
    }
    const Settings settings({senseParameter()}, {{"sense", arguments.value("sense")}});
    RunGroups groups;
    QSet<QString> seen;
    for (const QString& path : arguments.positionalArguments()) {
        if (const QString whole = QFileInfo(path).absoluteFilePath(); !seen.contains(whole)) {
            seen << whole;
            std::ranges::move(readRuns(path), std::back_inserter(groups));
        }
    }
    const BatchResults results = gatherRuns(std::move(groups), settings.text("sense"));
    saveNewResults(results, out);
    printMessage(
        Tr::tr("Runs: %1. Instances: %2. For their summary and tests: evoscope-cli export %3")
            .arg(QString::number(std::ssize(results.records) - std::ranges::count(results.records, nullptr)),
                 QString::number(results.instances.size()), out));
    return 0;
}

} // namespace

void printBatch(const BatchResults& results, const QString& measure, bool asJson) {
    const auto english = asJson ? std::make_unique<DataLanguage>() : nullptr;
    const Table summary = summaryTable(results);
    Table tests = asJson ? testsTable(results, measure) : testsForReading(results, measure);
    const Table ranks = tellingRanks(results, measure);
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
        QJsonObject all{{"summary", tableJson(summary)},
                        {"tests", tableJson(tests)},
                        {"ranks", tableJson(ranks)},
                        {"runs", runs},
                        {"notes", notes}};
        if (const QStringList keys = sizeKeys(results); !keys.isEmpty()) {
            all["scaling"] = tableJson(Scaling::of(results, keys.front()).table());
        }
        printJson(all);
    } else {
        printNumbers(summary);
        if (results.design.runs == 1) {
            // One run against one can show nothing, so only the tests across instances are worth reading.
            std::erase_if(tests.rows, [&results](const auto& row) {
                return row.front() < std::ssize(results.instances);
            });
        }
        if (!tests.rows.empty()) {
            printLine();
            printNumbers(tests);
        }
        if (ranks.rows.size() > 2) {
            printLine();
            printNumbers(ranks);
        }
    }
}

BatchResults runWithProgress(const BatchDesign& design, const BatchOptions& options) {
    catchInterrupts();
    BatchRunner runner(design, options);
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
    BatchResults results = runner.results();
    if (results.instances.empty()) {
        throw Error(Tr::tr("Interrupted before any run had begun."));
    }
    return results;
}

int runDesign(const QCommandLineParser& arguments, const QString& path) {
    for (const QString& flag : arguments.optionNames()) {
        if (!QStringList{"shard", "out", "threads", "json", "allow-command"}.contains(flag)) {
            throw InputError(
                Tr::tr("--%1 does not go with a batch file, which has its own settings.").arg(flag));
        }
    }
    // A result file holds its experiment, and goes on in place.
    const bool resumes = savedKindOf(path) == SavedKind::Results;
    const BatchResults stored = resumes ? loadResults(path) : BatchResults{.design = loadDesign(path)};
    stored.requireRunnable();
    const BatchDesign& design = stored.design;
    const Shard shard = arguments.isSet("shard") ? Shard::parse(arguments.value("shard")) : stored.shard;
    const QString usual = resumes ? path : defaultResultsPath(path, shard);
    const QString out = arguments.isSet("out") ? arguments.value("out") : usual;
    if (resumes && shard == stored.shard && !isStream(out) && !QFileInfo::exists(out)) {
        saveResults(stored, out);
    }
    const BatchResults results =
        runWithProgress(design, {.path = out, .shard = shard, .threads = threadsFrom(arguments)});
    if (shard.count == 1 || arguments.isSet("json")) {
        printBatch(results, "objective", arguments.isSet("json"));
    }
    printMessage(Tr::tr("The results are in %1.").arg(out));
    std::ranges::for_each(results.remarks(), printMessage);
    return results.missingJobs().empty() ? 0 : 1;
}

Command mergeCommand() {
    return {.name = "merge",
            .summary = Tr::tr("Join the result files of a batch's shards."),
            .synopsis = "FILE... --out FILE",
            .options = {{"out", Tr::tr("Write the merged results here."), "FILE"},
                        {"partial", Tr::tr("Allow shards that are missing or unfinished.")}},
            .positionals = 100'000,
            .execute = mergeFiles};
}

Command importCommand() {
    return {.name = "import",
            .summary =
                Tr::tr("Put IOHprofiler's logs, tables of runs and our own results into one result file."),
            .synopsis = "FOLDER|FILE... --out RESULTS [--sense min|max]",
            .options = {{"out", Tr::tr("Write the results here."), "FILE"},
                        {"sense", senseParameter().help, "min|max"}},
            .positionals = 100'000,
            .execute = importFiles};
}

} // namespace evoscope::cli
