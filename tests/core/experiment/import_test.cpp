#include "core/base/csv_writer.h"
#include "core/base/output_file.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/importing/import.h"
#include "core/experiment/importing/ioh_reader.h"
#include "core/experiment/importing/run_table.h"
#include "core/experiment/publishing/batch_csv.h"
#include "core/experiment/publishing/ioh_export.h"
#include "tests/support/batches.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QBuffer>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

QByteArray summaryCsvOf(const BatchResults& results) {
    QBuffer csv;
    csv.open(QIODevice::WriteOnly);
    writeCsv(csv, summaryTable(results));
    return csv.data();
}

BatchResults importedTable(const std::string& text, const QString& sense = {}) {
    return gatherRuns(readRunTable({.name = "theirs.csv", .text = text}), sense);
}

RunGroups readSampleLog(const QByteArray& log, const QByteArray& data) {
    return readIohLog({.name = "log.json", .text = log.toStdString()}, [&data](const QString& name) {
        return TextFile{.name = name, .text = data.toStdString()};
    });
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void ourOwnExportGivesTheSameSummary() {
        const QTemporaryDir folder;
        const BatchResults ours = resultsOf(smallDesign());
        exportIohProfiler(ours, folder.filePath("ioh"));
        saveResults(gatherRuns(readRuns(folder.filePath("ioh"))), folder.filePath("again"));
        const BatchResults again = loadResults(folder.filePath("again"));
        QCOMPARE(summaryCsvOf(again), summaryCsvOf(ours));
        VERIFY_CONTAINS(complaintOf([&again] { again.requireRunnable(); }), "imported");
    }

    void ourTablesOfRunsAndCurvesReadBack() {
        const BatchResults ours = resultsOf(smallDesign());
        for (const auto write : {writeRunsCsv, writeCurvesCsv}) {
            QBuffer csv;
            csv.open(QIODevice::WriteOnly);
            write(csv, ours, {});
            const BatchResults again =
                importedTable(csv.data().toStdString(), write == writeRunsCsv ? "max" : "");
            const auto means = [](const BatchResults& results) {
                std::vector<double> values;
                std::ranges::transform(summaryTable(results).rows, std::back_inserter(values),
                                       [](const auto& row) { return valueIn(row, SummaryColumn::Mean); });
                return values;
            };
            QCOMPARE(means(again), means(ours));
        }
    }

    void theLogsOfIohexperimenterAreRead() {
        SKIP_WITHOUT_SHARED_DATA();
        const Table summary = summaryTable(gatherRuns(readRuns(sharedPath("data/ioh"))));
        QCOMPARE(summary.rows.size(), 2);
        QCOMPARE(valueIn(summary.rows[0], SummaryColumn::Runs), 15.0);
        QCOMPARE(valueIn(summary.rows[0], SummaryColumn::Best), 6.490771476531334e-05);
        QCOMPARE(valueIn(summary.rows[1], SummaryColumn::Mean), 0.05084788943968598);
    }

    void aLogThatIsCutOffIsRefused() {
        const QByteArray log = contentOf(samplePath("runs/IOHprofiler_f1_OneMax.json"));
        const QByteArray data = contentOf(samplePath("runs/onemax.dat"));
        QCOMPARE(readSampleLog(log, data).at(0).runs.size(), 2);
        for (qsizetype size = 0; size < log.trimmed().size(); ++size) {
            VERIFY_CONTAINS(complaintOf([&] { readSampleLog(log.left(size), data); }), "log.json");
        }
        for (qsizetype size = 0; size < data.trimmed().size(); ++size) {
            VERIFY_CONTAINS(complaintOf([&] { readSampleLog(log, data.left(size)); }), "onemax.dat");
        }
        VERIFY_CONTAINS(
            complaintOf([&] { readSampleLog(QByteArray(log).replace("onemax.dat", "../x.dat"), data); }),
            "inside its folder");
    }

    void theirRunsStandBesideOurs() {
        RunGroups groups = readRuns(samplePath("runs"));
        std::ranges::move(
            groupsOf(resultsOf(
                {.instances = {{.text = "onemax:n=16"}}, .algorithms = {{.algorithm = "rls"}}, .runs = 3})),
            std::back_inserter(groups));
        const BatchResults both = gatherRuns(groups);
        QCOMPARE(both.instances.size(), 1);
        QCOMPARE(both.runsOf(0, 0).size(), 3);
        QCOMPARE(both.runsOf(0, 1).size(), 2);
    }

    void aTableOfFinalValuesClaimsNoTimes() {
        const std::string text = "Solver;Best\nA;1,5\nA;2,5\nB;4\n";
        VERIFY_CONTAINS(complaintOf([&] { importedTable(text); }), "--sense");
        const std::vector<double> row = summaryTable(importedTable(text, "min")).rows.front();
        QCOMPARE(valueIn(row, SummaryColumn::Mean), 2.0);
        QVERIFY(std::isnan(valueIn(row, SummaryColumn::ExpectedEvaluations)));
    }

    void curvesTellTheirSenseAndTheirTimes() {
        const std::vector<double> row =
            summaryTable(gatherRuns(readRuns(samplePath("runs/curves.csv")))).rows.front();
        QCOMPARE(valueIn(row, SummaryColumn::Best), 7.0);
        // One run reaches 7 after 40 evaluations, and the other gives up after 100.
        QCOMPARE(valueIn(row, SummaryColumn::ExpectedEvaluations), 140.0);
    }

    void theLastCellsOfARowMayBeEmpty() {
        const BatchResults results =
            importedTable("algorithm,objective,seconds,set_k\na,1,2,\na,3,,\n", "min");
        QCOMPARE(valueIn(summaryTable(results).rows.at(0), SummaryColumn::Mean), 2.0);
    }

    void aLogOfImprovementsAloneGetsAWarning() {
        const std::string first = "algorithm,run,evaluations,objective\na,1,1,9\na,1,5,3\n";
        const std::string second = "a,2,1,9\na,2,8,4\n";
        VERIFY_CONTAINS(importedTable(first + second).instances.front().notes.join(u' '), "last improvement");
        QVERIFY(
            importedTable(first + "a,1,99,3\n" + second + "a,2,99,4\n").instances.front().notes.isEmpty());
    }

    void aWrongRowIsNamed() {
        for (const char* rows : {"a,1,5,9\na,1,4,8\n", "a,1,5,9\na,2,5\n", "a,1,5,9\na,2,5,many\n",
                                 "a,1,5,9\n,2,5,1\n", "a,1,5,9\na,,6,8\n"}) {
            VERIFY_CONTAINS(complaintOf([&] {
                                importedTable(std::string("algorithm,run,evaluations,objective\n") + rows,
                                              "min");
                            }),
                            "line 3");
        }
    }
};

const bool importTestAdded = addSuite<ImportTest>();

} // namespace evoscope::test

#include "import_test.moc"
