#include "core/base/delimited_text.h"
#include "core/experiment/analysis/batch_curves.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/analysis/progress.h"
#include "core/experiment/batch/references.h"
#include "core/experiment/publishing/batch_exports.h"
#include "core/experiment/publishing/ioh_export.h"
#include "core/experiment/publishing/latex_table.h"
#include "tests/support/batches.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QBuffer>
#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace evoscope::test {

class BatchAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void theSummaryEqualsHandArithmetic() {
        const BatchResults results = madeUpResults({{10, 10, 13, noValue}}, 1);
        const std::vector<double> row = summaryTable(results).rows.front();
        using enum SummaryColumn;
        // Run k finds its value at 10 k evaluations of 100.
        const std::map<SummaryColumn, double> expected{{Runs, 4},
                                                       {Feasible, 3},
                                                       {Best, 10},
                                                       {Mean, 11},
                                                       {Deviation, std::numbers::sqrt3},
                                                       {Gap, 10},
                                                       {Success, 0.5},
                                                       {ExpectedEvaluations, (10 + 20 + 100 + 100) / 2.0}};
        for (const auto& [column, value] : expected) {
            QCOMPARE(row[static_cast<std::size_t>(column)], value);
        }
        QCOMPARE(timeToTarget(results, 0, &CurvePoint::evaluations).rows.back(),
                 (std::vector<double>{0, 20, 0.5}));
        QCOMPARE(finalQuartiles(results, 0).rows.front(), (std::vector<double>{0, 10, 10, 10, 11.5, 13}));
        const Table quantiles = convergenceQuantiles(results, 0, &CurvePoint::evaluations);
        QVERIFY(std::isnan(quantiles.rows.front()[3]));
        QCOMPARE(quantiles.rows.back()[3], 11.5);
    }

    void conclusionsFollowTheCorrectedTests() {
        const auto conclusions = [](int instances, bool minimise) {
            BatchResults results = madeUpResults({{1, 2, 3, 4}, {5, 6, 7, 8}}, instances);
            std::ranges::for_each(results.instances,
                                  [minimise](InstanceRecord& instance) { instance.minimise = minimise; });
            return comparisonTable(results, "objective").columns.back().texts;
        };
        // One test has p = 2/70. Six instances in one direction have p = 2/64.
        VERIFY_CONTAINS(conclusions(1, true).front(), "a0 is the better on this instance");
        VERIFY_CONTAINS(conclusions(1, false).front(), "a1 is the better");
        VERIFY_CONTAINS(conclusions(6, true).front(), "a0 is the better on instances like these");
        VERIFY_CONTAINS(conclusions(6, true).back(), "No difference is shown");
        VERIFY_CONTAINS(conclusions(5, true).front(), "No difference is shown");
    }

    void runsTooFewForAnyVerdictAreNamedAsSuch() {
        const auto conclusion = [](const std::vector<std::vector<double>>& values) {
            return comparisonTable(madeUpResults(values, 1), "objective").columns.back().texts.front();
        };
        // The least p is 2/20 for three runs each, and 2/70 for four.
        VERIFY_CONTAINS(conclusion({{1, 2, 3}, {4, 5, 6}}), "too few");
        VERIFY_CONTAINS(conclusion({{1, 3, 5, 7}, {2, 4, 6, 8}}), "there may still be one");
    }

    void aWinOnALargerBudgetIsNamedAsSuch() {
        const auto conclusion = [](bool minimise) {
            BatchResults results = madeUpResults({{1, 2, 3, 4}, {5, 6, 7, 8}}, 1);
            results.instances.front().minimise = minimise;
            RunRecord longer = *results.records.front();
            longer.evaluations = 2000;
            results.records.front() = std::make_shared<const RunRecord>(longer);
            return comparisonTable(results, "objective").columns.back().texts.front();
        };
        QCOMPARE(conclusion(true), "a0 ends better, but with 20 times the evaluations.");
        QCOMPARE(conclusion(false), "a1 is the better on this instance.");
    }

    void aMeanOfRunsStaysLevelBetweenRecords() {
        const std::vector<CurvePoint> first{{1, 0, 10}, {100, 0, 4}};
        const std::vector<CurvePoint> second{{1, 0, 8}};
        const std::vector<RunCurve> runs{{first, {500, 0, 4}}, {second, {500, 0, 8}}};
        const Progress progress = progressOver(drawingGrid(runs, &CurvePoint::evaluations), runs,
                                               &CurvePoint::evaluations, true, Progress::Average::Mean);
        QCOMPARE(progress.cost, (std::vector<double>{1, 99, 100, 499, 500}));
        QCOMPARE(progress.middle, (std::vector<double>{9, 9, 6, 6, 6}));
    }

    void referencesComeFromASpreadsheet() {
        const QTemporaryDir folder;
        BatchResults results = madeUpResults({{10}}, 2);
        writeFile(folder.filePath("best.csv"), "Best known\r\nFile;Value\r\nset/i1;9,5\r\nother;3\r\n");
        QCOMPARE(applyReferences(results, folder.filePath("best.csv")), 1);
        QCOMPARE(Goal(results, 1).value(), 9.5);
        writeFile(folder.filePath("best.csv"), "file,value\ni0,11\n");
        applyReferences(results, folder.filePath("best.csv"));
        QCOMPARE(Goal(results, 1).value(), 10.0);
        VERIFY_CONTAINS(results.shortcomings(), "beats its reference");
        for (const char* wrong :
             {"file,value\ni0,ten\n", "file,value\ni0,1,200\n", "file,value\ni0,\"1,200\"\n",
              "file\tvalue\ni0\t1,200\n", "file;value\ni0;1.200\n"}) {
            writeFile(folder.filePath("best.csv"), wrong);
            VERIFY_CONTAINS(complaintOf([&] { applyReferences(results, folder.filePath("best.csv")); }),
                            "line 2");
        }
    }

    void aRarelyFeasibleRowDoesNotWinTheTable() {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        writeLatexTable(buffer, madeUpResults({{5, noValue, noValue}, {7, 8, 9}}, 1));
        VERIFY_CONTAINS(buffer.data(), "{a0} & 5 & 5 [1] &");
        VERIFY_CONTAINS(buffer.data(), R"({a1} & 7 & \textbf{8} &)");
    }

    void aKnownOptimumIsTheGoal() {
        const QTemporaryDir folder;
        const BatchResults results = runBatch({.instances = {{.text = "onemax:n=200"}},
                                               .algorithms = {{.algorithm = "es"}},
                                               .settings = {{"iterations", {"5"}}}},
                                              {.path = folder.filePath("results")});
        QCOMPARE(Goal(results, 0).value(), 200.0);
    }

    void namesStayText() {
        const QTemporaryDir folder;
        BatchDesign design = smallDesign();
        design.algorithms.back().label = R"(=a,"b";$c_<d>\e%)";
        const BatchResults results = runBatch(design, {.path = folder.filePath("results")});
        for (const BatchExport& kind : batchExports()) {
            for (const CsvStyle style : {CsvStyle::Plain, CsvStyle::DecimalComma}) {
                QBuffer buffer;
                buffer.open(QIODevice::WriteOnly);
                kind.write(buffer, results, {.style = style});
                if (kind.flag == u"latex") {
                    VERIFY_CONTAINS(buffer.data(), R"(;\$c\_\textless{}d\textgreater{}\textbackslash{}e\%})");
                    continue;
                }
                const DelimitedText table(decodeText({}, buffer.data().toStdString()));
                QCOMPARE(table.separator(), style == CsvStyle::Plain ? u',' : u';');
                QVERIFY(table.rows().back().fields.contains(u'\'' + design.algorithms.back().label));
                QVERIFY(style == CsvStyle::Plain || !buffer.data().contains("0."));
            }
        }
    }

    void iohRunsHaveTwoRowsAndOnlyRealValues() {
        const QTemporaryDir folder;
        // Greedy decoding finds no plan for this one.
        writeFile(
            folder.filePath("trap.csv"),
            "supplier,consumer,stock,demand,unit,lot\nA,X,4,3,1,2\nA,Y,,3,1,2\nB,X,2,,2,1\nB,Y,,,2,1\n");
        const BatchResults results = runBatch(
            {.instances = {{.text = "supply:suppliers=3,consumers=3"}, {.text = folder.filePath("trap.csv")}},
             .algorithms = {{.algorithm = "greedy"}},
             .runs = 1},
            {.path = folder.filePath("results")});
        exportIohProfiler(results, folder.filePath("ioh"));
        QDirIterator file(folder.filePath("ioh"), {"*.dat"}, QDir::Files, QDirIterator::Subdirectories);
        const QByteArray row = "1 " + QByteArray::number(results.records.front()->objective, 'g', 12) + '\n';
        QCOMPARE(contentOf(file.next()), "evaluations raw_y\n" + row + row);
        QVERIFY(!file.hasNext());
        VERIFY_CONTAINS(iohRemark(results), "left out (count: 1)");
    }

    void theIohFolderHasItsLayout() {
        const QTemporaryDir folder;
        const BatchResults results = runBatch(smallDesign(), {.path = folder.filePath("results")});
        exportIohProfiler(results, folder.filePath("ioh"));
        int files = 0;
        for (QDirIterator file(folder.filePath("ioh"), {"*.json"}, QDir::Files, QDirIterator::Subdirectories);
             file.hasNext(); ++files) {
            const QJsonObject scenario =
                QJsonDocument::fromJson(contentOf(file.next()))["scenarios"][0].toObject();
            const QByteArray data = contentOf(file.fileInfo().dir().filePath(scenario["path"].toString()));
            QCOMPARE(data.count("evaluations raw_y\n1 "), 4);
            const QJsonObject last = scenario["runs"][3].toObject();
            QCOMPARE(last["best"].toObject().keys(), (QStringList{"evals", "x", "y"}));
            QVERIFY(data.endsWith(QStringLiteral("\n%1 %2\n")
                                      .arg(last["evals"].toInt())
                                      .arg(last["best"]["y"].toInt())
                                      .toUtf8()));
        }
        QCOMPARE(files, 6);
        VERIFY_CONTAINS(complaintOf([&] { exportIohProfiler(results, folder.filePath("ioh")); }),
                        "exists already");
    }
};

const bool batchAnalysisTestAdded = addSuite<BatchAnalysisTest>();

} // namespace evoscope::test

#include "batch_analysis_test.moc"
