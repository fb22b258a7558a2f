#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/results_file.h"
#include "tests/app/window_driver.h"
#include "tests/support/batches.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/batch/batch_figures.h"
#include "widgets/plot/figure_export.h"
#include "widgets/plot/figure_names.h"
#include "widgets/plot/formula_text.h"
#include "widgets/plot/free_space.h"

#include <QAction>
#include <QDialog>
#include <QJsonArray>
#include <QLineEdit>
#include <QPainter>
#include <QSettings>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>

namespace evoscope::test {
namespace {

BatchDesign tuningDesign() {
    return {.instances = {{.text = "onemax:n=20;24"}},
            .algorithms = {{.algorithm = "ga",
                            .settings = {{"population", {"4", "8", "16"}},
                                         {"mutation-rate", {"0.25/n", "0.5/n", "3/n"}}}}},
            .settings = {{"evaluations", {"200"}}},
            .runs = 3};
}

} // namespace

class PaperTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aLegendTakesOnlyFreeRoom() {
        QImage plot(100, 100, QImage::Format_RGB32);
        plot.fill(Qt::white);
        QPainter(&plot).fillRect(0, 0, 100, 60, QColor(240, 245, 255));
        QPainter(&plot).fillRect(0, 80, 100, 1, QColor(230, 230, 230));
        FreeSpace space(plot, {plot.rect()});
        QVERIFY(!space.take({10, 41}));
        QCOMPARE(space.take({60, 40}), QRect(40, 60, 60, 40));
        QVERIFY(!space.take({41, 10}));
    }

    void thePaperStyleGivesItsRoomToTheData() {
        Figure figure{.title = "A title",
                      .panels = {{.curves = {{{"a", {.colour = 0}, {"a"}, {0, 1, 10}}, {0, 1, 1}}}}},
                      .legend = {{"a", "Rising", {.colour = 0}}}};
        const auto heightOfData = [&figure](bool isPaper) {
            FigureScene scene;
            scene.draw(figure, {}, ExportStyle().theme(),
                       {.size = {400, 300}, .withTitle = !isPaper, .legendInside = isPaper});
            return scene.dataAreas().front().height();
        };
        const double onPaper = heightOfData(true);
        QVERIFY(onPaper > heightOfData(false) + 30);
        // Without free space the legend goes above.
        figure.panels.front().bands = {{{{}, {.colour = 1, .fill = 0.2}, {}, {0, 10}}, {0, 0}, {1, 1}}};
        QVERIFY(heightOfData(true) < onPaper - 10);
    }

    void onlyAFormulaGetsSuperscripts() {
        const QFont font = ExportStyle().theme().font();
        QVERIFY(FormulaText("a^b: n^(1.5)", "n^(1.5)", font).width() <
                FormulaText("a^b: n1.5", {}, font).width());
        QVERIFY(FormulaText("a^b", {}, font).width() > FormulaText("ab", {}, font).width());
    }

    void multiplesOfOneOverNGetANumericAxis() {
        const BatchFigure plot =
            batchFigure(resultsOf(tuningDesign()), {{"figure", "sweep"}, {"against", "mutation-rate"}});
        QCOMPARE(plot.figure.panels.at(0).curves.at(0).x, (std::vector{0.25, 0.5, 3.0}));
        QCOMPARE(plot.figure.x.tickLabel(2), "2/n");
        QCOMPARE(plot.table.columns[1].texts.size(), 3);
    }

    void manyCombinationsAreNamedByTheirValues() {
        const Figure figure = batchFigure(resultsOf(tuningDesign()), {{"figure", "box"}}).figure;
        QCOMPARE(figure.y.title, "rate per gene, population");
        QCOMPARE(figure.y.tickLabel(0), "3/n, 16");
    }

    void curvesOverDifferentInstancesGetAWarning() {
        BatchResults results = resultsOf(tuningDesign());
        const auto warns = [&results] {
            return batchFigure(results, {{"figure", "ecdf-all"}}).note.contains(u"different instances");
        };
        QVERIFY(!warns());
        std::fill_n(results.records.begin() + results.jobOf(1, 0, 0), results.design.runs, nullptr);
        QVERIFY(warns());
    }

    void aSweepToATargetComparesItsTimes() {
        VERIFY_CONTAINS(runCli("run onemax:n=20 --algorithm one-plus-one --sweep mutation-rate=1/n,6/n "
                               "--target optimum --runs 20")
                            .output,
                        "times as fast");
    }

    void everyNameCanBeChangedFromTheCommandLine() {
        const QTemporaryDir folder;
        const QString svg = folder.filePath("figure.svg");
        const BatchResults results = runBatch(tuningDesign(), {.path = folder.filePath("results")});
        for (const QString kind : {"box", "heat-map", "ranks", "ecdf-targets"}) {
            const Figure figure = batchFigure(results, {{"figure", kind}}).figure;
            const QStringList arguments{
                folder.filePath("results"), "--export", svg, "--figure", kind, "--look", "paper", "--rename"};
            QCOMPARE(runExport(arguments + QStringList{namesIn(figure).front() + "=<mine>"}), 0);
            QVERIFY(contentOf(svg).contains("&lt;mine&gt;"));
            QVERIFY(!contentOf(svg).contains(figure.title.toUtf8()));
            QCOMPARE(runExport(arguments + QStringList{"nothing=x"}), 2);
        }
    }

    void twoSettingsOpenAsAHeatMapThatExportsForPaper() {
        const QTemporaryDir folder;
        runBatch(tuningDesign(), {.path = folder.filePath("a.results.jsonl")});
        WindowDriver driver;
        driver.window().open(folder.filePath("a.results.jsonl"));
        waitUntil([&driver] { return driver.widget<QTableView>("batchSummary").model()->rowCount() == 18; });
        driver.widget<QTabWidget>("batchTabs").setCurrentIndex(1);
        waitUntil([&driver] { return !driver.canvas("batch-plot").figure().isEmpty(); });
        QVERIFY(certain(driver.canvas("batch-plot").figure().panels.at(0).raster).framed);
        driver.widget<PlotView>("batch-plot").findChild<QAction*>("editNames")->trigger();
        auto& dialog = driver.widget<QDialog>("namesDialog");
        QTest::keyClicks(dialog.findChild<QLineEdit*>(), "Own ");
        dialog.accept();
        const QByteArray svg = driver.exported("exportSvg", folder.filePath("map.svg"));
        QVERIFY(svg.contains("Own "));
        QVERIFY(!svg.contains("OneMax"));
        PlotView reopened("other");
        reopened.setViewState(driver.widget<PlotView>("batch-plot").viewState());
        QCOMPARE(reopened.canvas().viewpoint().names.size(), 1);
    }

    void theWindowOpensAFolderOfLogs() {
        WindowDriver driver;
        driver.window().open(samplePath("runs"));
        waitUntil([&driver] { return driver.widget<QTableView>("batchSummary").model()->rowCount() == 1; });
        driver.press("importFiles");
        driver.choose(samplePath("runs/curves.csv"));
        waitUntil([&driver] { return driver.widget<QTableView>("batchSummary").model()->rowCount() == 2; });
    }

    void theCommandLineWritesEveryTable() {
        const QTemporaryDir folder;
        const QString run = "onemax:n=6 --algorithm ga --runs 3 --iterations 4 ";
        QVERIFY(runCli("run " + run + "--measures-csv -")
                    .output.startsWith("iteration,evaluations\n0,100\n1,200\n"));
        const QString versus = "versus-es " + run + "--set crossover=uniform --reached-csv -";
        const QByteArray reached = runCli(versus).output;
        QVERIFY(reached.count('\n') > 3);
        const CliResult derived = runCli(versus + " --derived");
        QCOMPARE(derived.exitCode, 0);
        QVERIFY(derived.output != reached);
        saveDesign(smallDesign(), folder.filePath("a.json"));
        runCli("run --shard 1/2 --out", {folder.filePath("half"), folder.filePath("a.json")});
        QCOMPARE(runCli("merge --partial --out", {folder.filePath("part"), folder.filePath("half")}).exitCode,
                 0);
        QCOMPARE(loadResults(folder.filePath("part")).missingJobs().size(), 12);
        const QByteArray csv =
            runCli("export --decimal-comma --summary-csv -", {folder.filePath("part")}).output;
        QVERIFY(csv.startsWith("\xEF\xBB\xBFinstance;algorithm;") && !csv.contains('.'));
        QCOMPARE(runCli("export --ioh", {folder.filePath("ioh"), folder.filePath("part")}).exitCode, 0);
        const QStringList import{folder.filePath("back"), folder.filePath("ioh")};
        QCOMPARE(runCli("import --out", import).exitCode, 0);
        QCOMPARE(runCli("import --out", import).exitCode, 2);
        QCOMPARE(runCli("export --json", {import.front()}).json()["summary"],
                 runCli("export --json", {folder.filePath("part")}).json()["summary"]);
    }
};

const bool paperTestAdded = addSuite<PaperTest>();

} // namespace evoscope::test

#include "paper_test.moc"
