#include "core/experiment/batch/batch_runner.h"
#include "tests/app/window_driver.h"
#include "tests/support/batches.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/plot/figure_export.h"
#include "widgets/plot/figure_preview.h"
#include "widgets/results/result_tabs.h"

#include <QBuffer>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeWidget>

namespace evoscope::test {
namespace {

void awaitIdleWindow() {
    waitUntil([] { return !BackgroundJob::anyAtWork(); });
}

/// Of each tab: its notes, and each plot as an image and as its tables.
std::map<QString, QByteArray> contentOfTabs(WindowDriver& driver) {
    std::map<QString, QByteArray> content;
    for (const QString& name : driver.offeredViews()) {
        const QWidget& page = *driver.window().findChild<QWidget*>(name);
        driver.showTab(page.objectName());
        awaitIdleWindow();
        for (const QLabel* label : page.findChildren<QLabel*>()) {
            content[page.objectName()] += label->isVisible() ? label->text().toUtf8() : QByteArray();
        }
        for (const PlotView* plot : page.findChildren<PlotView*>()) {
            if (!plot->isVisible() || plot->canvas().figure().isEmpty()) {
                continue;
            }
            QBuffer buffer(&content[plot->objectName()]);
            buffer.open(QIODevice::WriteOnly);
            writeSvg(buffer, plot->canvas().figure(), plot->canvas().viewpoint());
            for (const auto& write : {plot->plotData().writeCsv, plot->plotData().writeBandCsv}) {
                if (write) {
                    write(buffer);
                }
            }
        }
    }
    return content;
}

void openWorkbench(WindowDriver& driver, const QString& path) {
    driver.pressAndChoose("open", path);
    awaitIdleWindow();
}

void selectTrialRow(WindowDriver& driver, int row) {
    auto& table = driver.widget<QTreeWidget>("trials");
    table.scrollToItem(table.topLevelItem(row));
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualItemRect(table.topLevelItem(row)).center());
}

void answerBox(WindowDriver& driver, QMessageBox::StandardButton button) {
    QTest::mouseClick(driver.widget<QMessageBox>({}).button(button), Qt::LeftButton);
}

int exportFigureOf(const QString& path, const QString& out, const QStringList& more) {
    return QProcess::execute(QCoreApplication::applicationDirPath() + "/evoscope",
                             QStringList{path, "--export", out} + more);
}

} // namespace

class SavedWorkTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void everyTabIsAsBeforeWithoutTheInstance_data() {
        QTest::addColumn<QString>("instance");
        QTest::addColumn<QString>("fields");
        QTest::addColumn<QString>("study");
        QTest::addColumn<QString>("plots");
        QTest::newRow("theory")
            << "onemax:n=10" << "algorithm=ga population=6 elitism=1 iterations=20 runs=5" << ""
            << "levels levels-heat-map presence running-time prediction convergence solution matrices";
        QTest::newRow("versus") << "onemax:n=10" << "algorithm=ga population=6 iterations=20 runs=5"
                                << "versusPage" << "reached expected-best batch-plot";
        QTest::newRow("guarantee") << "onemax:n=6" << "algorithm=ga runs=5" << "guaranteePage"
                                   << "generations success";
        QTest::newRow("census") << "nk:n=10,k=3" << "algorithm=local-search" << "censusPage"
                                << "local-optima";
        QTest::newRow("recombination") << "formats/cities.tsp" << "algorithm=ga population=6 iterations=4"
                                       << "" << "recombination recombination-history";
        QTest::newRow("stages") << "formats/items.csv" << "algorithm=dp-ea runs=3" << "approximationPage"
                                << "stages stage-progress states-kept ratios";
        QTest::newRow("front") << "formats/rows.scp" << "algorithm=gsemo iterations=200" << "" << "front";
    }

    void everyTabIsAsBeforeWithoutTheInstance() {
        QFETCH(QString, instance);
        QFETCH(const QString, fields);
        QFETCH(const QString, study);
        QFETCH(const QString, plots);
        const QTemporaryDir folder;
        const QString path = folder.filePath("work.evoscope");
        if (instance.startsWith("formats/")) {
            QFile::copy(samplePath(instance), folder.filePath("data"));
            instance = folder.filePath("data");
        }
        std::map<QString, QByteArray> before;
        {
            WindowDriver driver;
            driver.window().open(instance);
            awaitIdleWindow();
            for (const QString& field : fields.split(u' ')) {
                const auto [key, value] = splitAssignment(field);
                if (auto* line = driver.window().findChild<SetupPanel*>()->findChild<QLineEdit*>(key)) {
                    line->setText(value);
                } else {
                    driver.set(key, value);
                }
            }
            driver.run();
            if (!study.isEmpty()) {
                driver.showTab(study);
                driver.runStudy();
                awaitIdleWindow();
            }
            driver.showTab("comparePage");
            driver.widget<QTabWidget>("compareTabs").setCurrentIndex(1);
            awaitIdleWindow();
            driver.set("figure", "box");
            driver.showTab("convergencePage");
            driver.press("logY");
            QTest::keyClick(&driver.canvas("convergence"), Qt::Key_Plus);
            QTest::keyClick(&driver.widget<QSlider>("scrubber"), Qt::Key_Left);
            before = contentOfTabs(driver);
            driver.exported("save", path);
        }
        QFile::remove(folder.filePath("data"));
        WindowDriver driver;
        openWorkbench(driver, path);
        std::map<QString, QByteArray> after = contentOfTabs(driver);
        for (const auto& [name, content] : before) {
            QVERIFY2(after[name] == content, qPrintable(name));
        }
        QCOMPARE(after.size(), before.size());
        QVERIFY(!driver.window().isWindowModified());
        for (const QString& plot : plots.split(u' ')) {
            QVERIFY2(before[plot].size() > 1000, qPrintable(plot));
            QCOMPARE(exportFigureOf(path, folder.filePath("out.pdf"), {"--figure", plot}), 0);
        }
        const std::size_t trials = driver.session().trials().size();
        driver.run();
        QCOMPARE(driver.session().trials().size(), trials + 1);
        QVERIFY(driver.window().isWindowModified());
    }

    void theWindowComesBackAfterClosingAndAfterACrash() {
        const QTemporaryDir folder;
        {
            WindowDriver driver;
            driver.window().resume(folder.path());
            driver.run();
            driver.set("shownLevels", "11");
            driver.set("population", "7");
            driver.set("iterations", "1e12");
            driver.press("run");
            waitUntil([&] { return driver.latest().iteration > 0; });
            QVERIFY(driver.window().close());
        }
        {
            WindowDriver driver(true);
            driver.window().resume(folder.path());
            QCOMPARE(driver.session().trials().size(), 2U);
            QCOMPARE(driver.latest().phase, Snapshot::Phase::Stopped);
            QCOMPARE(driver.widget<QLineEdit>("population").text(), "7");
            QCOMPARE(driver.canvas("levels").figure().panels.front().title, "Ones ≥ 11");
            driver.widget<QTreeWidget>("trials").topLevelItem(0)->setText(0, "Kept");
            waitUntil(
                [&] { return contentOf(folder.filePath("window-1.evoscope")).contains(R"("name":"Kept")"); });
            // It is never closed.
        }
        WindowDriver driver;
        driver.window().resume(folder.path());
        QCOMPARE(driver.session().trials().front().name, "Kept");

        // A second window has work of its own, which would not come back, so it asks.
        WindowDriver second;
        second.window().resume(folder.path());
        QVERIFY(second.session().trials().empty());
        second.run();
        waitUntil([&] { return QFileInfo::exists(folder.filePath("window-2.evoscope")); });
        QVERIFY(!second.window().close());
        answerBox(second, QMessageBox::Discard);
        QVERIFY(!second.window().isVisible());
        QVERIFY(!QFileInfo::exists(folder.filePath("window-2.evoscope")));
    }

    void workIsNeverDroppedUnasked() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("window-1.evoscope"), R"({"format":"evoscope-workbench","version":9})");
        WindowDriver driver;
        driver.window().resume(folder.path());
        VERIFY_CONTAINS(driver.notice(), "newer version");
        QCOMPARE(QDir(folder.path()).entryList({"unread-*"}).size(), 1);
        driver.run();

        writeFile(folder.filePath("cut.evoscope"), contentOf(samplePath("workbench-v1.evoscope")).left(3000));
        openWorkbench(driver, folder.filePath("cut.evoscope"));
        VERIFY_CONTAINS(driver.notice(), "cut off");
        driver.press("new");
        answerBox(driver, QMessageBox::Cancel);
        openWorkbench(driver, samplePath("workbench-v1.evoscope"));
        QCOMPARE(driver.session().trials().size(), 1U);
        answerBox(driver, QMessageBox::Discard);
        QCOMPARE(driver.session().trials().size(), 6U);
        driver.press("new");
        QVERIFY(driver.session().trials().empty());
    }

    void typedLevelsAreExactAndBelongToTheirInstance() {
        WindowDriver driver;
        driver.run();
        driver.set("shownLevels", "17");
        driver.window().open("nk:n=40,k=4");
        awaitIdleWindow();
        driver.run();
        QCOMPARE(driver.widget<QLineEdit>("shownLevels").text(), "");
        driver.set("shownLevels", "0.61234");
        awaitIdleWindow();
        QCOMPARE(driver.canvas("levels").figure().legend.front().label, "Fitness ≥ 0.61234");
        const std::vector<double> curve = driver.canvas("levels").figure().panels.front().curves.back().y;
        const auto recorded =
            outcomeOf("nk:n=40,k=4", "ga", "population=20 iterations=100 runs=100 levels=0.61234");
        QCOMPARE(curve, series(recorded->frames, [](const Frame& frame) { return frame.mean.front(); }));

        driver.set("population", "9");
        selectTrialRow(driver, 0);
        QCOMPARE(driver.widget<QLineEdit>("shownLevels").text(), "17");
        QCOMPARE(driver.widget<QLineEdit>("population").text(), "20");
        QCOMPARE(driver.widget<QComboBox>("problem").currentData(), "onemax");
        VERIFY_CONTAINS(driver.window().windowTitle(), "OneMax, bits 30");
    }

    void algorithmsAreComparedFairlyAndTested() {
        WindowDriver driver;
        driver.run();
        driver.set("algorithm", "es");
        driver.run();
        QCOMPARE(driver.canvas("levels").figure().x.title, "Evaluations");
        driver.showTab("convergencePage");
        QCOMPARE(driver.canvas("convergence").figure().x.title, "Evaluations");
        VERIFY_CONTAINS(driver.canvas("convergence").figure().legend.front().label, "All zeros");
        driver.set("progressAxis", "seconds");
        QCOMPARE(driver.canvas("convergence").figure().x.title, "Seconds");
        driver.showTab("comparePage");
        driver.widget<QTabWidget>("compareTabs").setCurrentIndex(2);
        awaitIdleWindow();
        const QAbstractItemModel& tests = *driver.widget<QTableView>("tests").model();
        VERIFY_CONTAINS(tests.index(0, tests.columnCount() - 1).data().toString(), "Generational GA");
        VERIFY_CONTAINS(driver.label("testsNote"), "different budgets, from 101 to 2");

        driver.press("batchOfShown");
        VERIFY_CONTAINS(driver.label("count"), "200 runs");
    }

    void aRowOfABatchOpensInTheMainWindow() {
        const QTemporaryDir folder;
        const BatchResults results = runBatch(smallDesign(), {.path = folder.filePath("results")});
        WindowDriver driver;
        driver.window().open(folder.filePath("results"));
        auto& summary = driver.widget<QTableView>("batchSummary");
        waitUntil([&summary] { return summary.model()->rowCount() == 6; });
        QCOMPARE(summary.model()->index(4, 1).data(), "Generational GA, population 16");
        summary.selectRow(4);
        QTest::mouseClick(&driver.widget<QPushButton>("openRuns"), Qt::LeftButton);
        waitUntil(
            [&driver] { return !driver.session().trials().empty() && driver.session().active() == nullptr; });
        for (int run = 0; run < 4; ++run) {
            QCOMPARE(driver.latest().runs[run].objective, results.runsOf(1, 1)[run]->objective);
        }
        QCOMPARE(driver.window().findChild<SetupPanel*>()->experiment().settings.at("population"), "16");
        QCOMPARE(driver.canvas("levels").figure().subject, "triangles:k=6");
    }

    void theCommandLineSavesAndExportsWhatItRan() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("work.evoscope");
        const QString command =
            "run onemax:n=12 --algorithm ga --runs 4 --iterations 9 --sweep population=3,8";
        QCOMPARE(runCli(command + " --save", {path}).exitCode, 0);
        for (const QString flag : {"levels", "bounds", "reached", "convergence", "solution", "measures"}) {
            runCli(command, {"--" + flag + "-csv", folder.filePath("direct.csv")});
            QCOMPARE(runCli("export --" + flag + "-csv -", {path}).output,
                     contentOf(folder.filePath("direct.csv")));
        }
        QCOMPARE(runCli("export --experiment 2 --levels 7.5 --levels-csv -", {path}).output.count(",1,7.5,"),
                 10);
        QCOMPARE(runCli("export --tests-csv -", {path}).output.count('\n'), 2);
        QCOMPARE(runCli("export --json", {path}).json()["experiments"].toArray().size(), 2);
        for (const QString wrong : {"export --experiment 3", "export --front-csv -", "export --levels x",
                                    "run", "run onemax --levels-csv"}) {
            QCOMPARE(runCli(wrong, {path}).exitCode, 2);
        }
        const QString out = folder.filePath("out.svg");
        QCOMPARE(
            exportFigureOf(path, out, {"--figure", "levels", "--levels", "7.5", "--axis", "evaluations"}), 0);
        QVERIFY(contentOf(out).contains("Ones ≥ 7.5") && contentOf(out).contains("Evaluations"));
        QCOMPARE(exportFigureOf(path, out, {"--figure", "sweep"}), 0);
        QVERIFY(contentOf(out).contains("95% confidence"));
        QCOMPARE(exportFigureOf(path, out, {"--figure", "pie"}), 2);
        QCOMPARE(exportFigureOf(path, out, {"--figure", "front"}), 2);
    }

    void aWorkbenchSavedInOneLanguageOpensInAnother() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("work.evoscope");
        qputenv("LC_ALL", "ru_RU.UTF-8");
        runCli("run knapsack:n=30 --iterations 3 --save", {path});
        qputenv("LC_ALL", "C.UTF-8");
        WindowDriver driver;
        openWorkbench(driver, path);
        QCOMPARE(driver.session().trials().front().name,
                 "Optimal recombination with dynamic programming on a core");
        for (const auto& [name, content] : contentOfTabs(driver)) {
            QVERIFY2(!QString(content).contains(QRegularExpression("[а-я]")), qPrintable(name));
        }
    }

    void theFigureSizeHasAPreviewAndNeverBlocks() {
        WindowDriver driver;
        driver.run();
        driver.press("exportStyle");
        driver.press("exportStyle");
        QCOMPARE(driver.window().findChildren<FigurePreview*>().size(), 1);
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        QTest::mouseClick(&driver.widget<QPushButton>("columnSize"), Qt::LeftButton);
        VERIFY_CONTAINS(driver.widget<FigurePreview>({}).caption(), "85 × 60 mm");
        driver.widget<QDialog>("exportStyleDialog").accept();
        QCOMPARE(QSettings().value("figures/width").toString(), "85");
    }
};

const bool savedWorkTestAdded = addSuite<SavedWorkTest>();

} // namespace evoscope::test

#include "saved_work_test.moc"
