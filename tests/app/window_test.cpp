#include "app/window/recent_files.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QInputDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QSplitter>
#include <QTemporaryDir>
#include <QTreeWidget>
#include <QXmlStreamReader>

namespace evoscope::test {

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void onePressOfRunDrawsLevelsBetweenBounds() {
        WindowDriver driver;
        QVERIFY(driver.canvas("levels").figure().isEmpty());
        driver.run();
        const Figure& figure = driver.canvas("levels").figure();
        QCOMPARE(figure.legend.size(), 5U);
        QCOMPARE(figure.panels.front().bands.size(), 6U);
        QCOMPARE(driver.canvas("levels-heat-map").figure().panels.front().raster.value_or(Raster()).rows, 30);
        VERIFY_CONTAINS(driver.label("note"), "between the bounds");
        QVERIFY(driver.window().minimumSizeHint().width() <= 1024 &&
                driver.window().minimumSizeHint().height() <= 600);

        driver.set("shownLevels", "7, 99");
        QCOMPARE(figure.legend[0].label, "Ones ≥ 7");
        QCOMPARE(figure.legend[1].label, "Ones ≥ 99");
        driver.press("clear");
        driver.set("crossover", "uniform");
        driver.run();
        QCOMPARE(figure.panels.front().bands.size(), 2U);
        VERIFY_CONTAINS(driver.label("note"), "only without crossover");
    }

    void openRunPauseStepStopAndExport() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("cover.txt"),
                  runCli("generate random-cover:rows=60,columns=300,density=0.08").output);
        WindowDriver driver;
        driver.open(folder.filePath("cover.txt"));
        QCOMPARE(driver.widget<QComboBox>("algorithm").currentData(), "auto");
        driver.set("algorithm", "ganp");
        driver.set("iterations", "1e9");
        QVERIFY(!driver.isEnabled("pause") && !driver.isEnabled("stop"));

        driver.press("run");
        waitUntil([&] { return driver.latest().iteration > 20; });
        QVERIFY(!driver.isEnabled("run"));
        driver.press("pause");
        waitUntil([&] { return driver.latest().phase == Snapshot::Phase::Paused; });
        const std::int64_t paused = driver.latest().iteration;
        driver.press("step");
        driver.press("step");
        waitUntil([&] { return driver.latest().iteration >= paused + 2; });
        driver.press("stop");
        waitUntil([&] { return driver.session().active() == nullptr; });
        QCOMPARE(driver.latest().iteration, paused + 2);
        QVERIFY(driver.isEnabled("run"));

        int files = 0;
        for (const char* page : {"levelsPage", "convergencePage", "solutionPage"}) {
            driver.showTab(page);
            const QString stem = folder.filePath(QString::number(++files));
            const QImage png = QImage::fromData(driver.exported("exportPng", stem + ".png"));
            QCOMPARE(png.size(), QSize(1800, 1080));
            QVERIFY(colouredShareOf(png) > 0.001);
            QVERIFY(driver.exported("exportSvg", stem + ".svg").count("<text") > 4);
            QVERIFY(driver.exported("exportPdf", stem + ".pdf").startsWith("%PDF"));
            QVERIFY(driver.exported("exportCsv", stem + ".csv").count('\n') > 5);
        }
        const CliResult checked =
            runCli("check --json", {folder.filePath("cover.txt"), "--solution", folder.filePath("3.csv")});
        QCOMPARE(checked.json().value("objective").toDouble(), driver.latest().runs.front().objective);
        QApplication::clipboard()->clear();
        driver.press("copyImage");
        QVERIFY(colouredShareOf(QApplication::clipboard()->image()) > 0.001);
    }

    void solvesScp41() {
        SKIP_WITHOUT_SHARED_DATA();
        WindowDriver driver;
        driver.open(sharedPath("data/scp/scp41.txt"));
        driver.run();
        QCOMPARE(driver.session().trials().back().name, "Row weighting on a Lagrangian core");
        driver.showTab("convergencePage");
        QCOMPARE(driver.canvas("convergence").figure().panels.front().curves.back().y.back(), 429.0);
        VERIFY_CONTAINS(driver.label("note"), "Core columns");
    }

    void windowAndCommandLineWriteTheSameCsv() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.set("seed", "11");
        driver.press("step");
        driver.press("step");
        waitUntil([&] { return driver.latest().iteration == 1; });
        driver.run();
        const QByteArray levels = driver.exported("exportCsv", folder.filePath("levels.csv"));
        driver.showTab("convergencePage");
        const QByteArray convergence = driver.exported("exportCsv", folder.filePath("convergence.csv"));
        QCOMPARE(levels.count('\n'), 1 + (101 * 30));
        for (const char* threads : {"1", "2", "7"}) {
            runCli("run onemax:n=30 --algorithm ga --set population=20 --set init=zeros --iterations 100 "
                   "--runs 100 --seed 11",
                   {"--threads", threads, "--levels-csv", folder.filePath("a.csv"), "--convergence-csv",
                    folder.filePath("b.csv")});
            QVERIFY(contentOf(folder.filePath("a.csv")) == levels);
            QVERIFY(contentOf(folder.filePath("b.csv")) == convergence);
        }
    }

    void earlierRunsStayAsOverlays() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.run();
        driver.set("population", "3");
        driver.run();
        const Figure& figure = driver.canvas("levels").figure();
        QCOMPARE(figure.panels.size(), 3U);
        QCOMPARE(figure.legend[1].label, "population 3");

        auto& table = driver.widget<QTreeWidget>("trials");
        const QString name = "=<b>R&D</b>, \"%1\"";
        table.topLevelItem(0)->setText(0, name);
        QCOMPARE(figure.legend[0].label, name);
        QVERIFY(driver.exported("exportCsv", folder.filePath("both.csv"))
                    .contains(",\"'=<b>R&D</b>, \"\"%1\"\"\"\n"));
        QXmlStreamReader svg(driver.exported("exportSvg", folder.filePath("both.svg")));
        svg.readNextStartElement();
        VERIFY_CONTAINS(svg.readElementText(QXmlStreamReader::IncludeChildElements), name);
        QVERIFY(!svg.hasError());

        table.topLevelItem(0)->setCheckState(0, Qt::Unchecked);
        QCOMPARE(figure.panels.size(), 1U);
        QTest::keyClick(&table, Qt::Key_Delete);
        QCOMPARE(driver.session().trials().size(), 1U);
        VERIFY_CONTAINS(figure.emptyReason, "hidden");
        driver.press("clear");
        driver.press("undoRemoval");
        QCOMPARE(driver.session().trials().front().name, name);
    }

    void scrubbingShowsThePast() {
        WindowDriver driver;
        driver.run();
        driver.showTab("solutionPage");
        QTest::keyClick(&driver.widget<QSlider>("scrubber"), Qt::Key_Home);
        VERIFY_CONTAINS(driver.label("note"), "by iteration 0. Ones 0");
        QTest::keyClick(&driver.widget<QSlider>("scrubber"), Qt::Key_End);
        VERIFY_CONTAINS(driver.label("note"), "Ones 30");
    }

    void badInputLeavesTheWork() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.run();
        writeFile(folder.filePath("cut.txt"), "3 40\n1 2 3 4 5\n6 7");
        driver.open(folder.filePath("cut.txt"));
        VERIFY_CONTAINS(driver.notice(), "cut.txt, line 3: the file ends too early");
        QVERIFY(!driver.canvas("levels").figure().isEmpty());
        QCOMPARE(driver.widget<QLineEdit>("population").text(), "20");

        driver.set("population", "0");
        VERIFY_CONTAINS(driver.label("population-fault"), "from 1 to");
        driver.run();
        VERIFY_CONTAINS(driver.notice(), "population: expected");
        driver.set("population", "20");
        driver.set("mutation-rate", "40/n");
        driver.run();
        VERIFY_CONTAINS(driver.label("mutation-rate-fault"), "more than 1");
        driver.set("n", "many");
        driver.run();
        VERIFY_CONTAINS(driver.notice(), "marked setting");
        QCOMPARE(driver.session().trials().size(), 1U);
        QVERIFY(!driver.canvas("levels").figure().isEmpty());
    }

    void notesStandBesideTheInstance() {
        WindowDriver driver;
        driver.open(samplePath("truth/supply-case.csv"));
        VERIFY_CONTAINS(driver.label("instanceNotes"), "Mill and MILL");
        driver.open(samplePath("formats/supply.csv"));
        QVERIFY_THROWS_EXCEPTION(Error, driver.label("instanceNotes"));
    }

    void runWaitsForTheInstanceJustTyped() {
        WindowDriver driver;
        driver.set("problem", "triangles");
        driver.set("k", "4");
        driver.run();
        QCOMPARE(driver.latest().setup->instance.name, "triangles:k=4");
        QCOMPARE(driver.latest().setup->settings.text("population"), "20");

        // A visit to another kind of problem costs no settings.
        driver.set("problem", "steiner");
        waitUntil([&] { return driver.window().windowTitle().contains("Steiner"); });
        driver.set("problem", "onemax");
        driver.run();
        QCOMPARE(driver.latest().setup->algorithm->id, "ga");
        QCOMPARE(driver.latest().runs.size(), 100U);
    }

    void asksAboutAnAmbiguousFileThatIsDropped() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("tiny.txt"), "2 2 7 1 1 1 1 2");
        WindowDriver driver;
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(folder.filePath("tiny.txt"))});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent drop({600, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(driver.window().windowHandle(), &enter);
        QApplication::sendEvent(driver.window().windowHandle(), &drop);
        waitUntil([&] { return driver.window().findChild<QInputDialog*>() != nullptr; });
        driver.widget<QInputDialog>({}).accept();
        VERIFY_CONTAINS(driver.window().windowTitle(), "tiny.txt");
    }

    void aGraphIsReadAsAnotherProblemAndBack() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("path.txt");
        writeFile(path, "4 3\n1 2 5\n2 3 1\n3 4 2\n");
        WindowDriver driver;
        driver.open(path);
        const auto readAs = [&driver](const QString& problem) {
            emit driver.window().findChild<QMenu*>("readAsMenu")->aboutToShow();
            driver.press("readAs " + problem);
        };
        readAs("p-median");
        waitUntil([&] { return driver.label("guideVerdict").contains(u"number of medians"); });
        driver.set("p", "2");
        waitUntil([&] { return driver.widget<QPushButton>("guideOpen").isEnabled(); });
        driver.widget<QPushButton>("guideOpen").click();
        driver.run();
        QCOMPARE(driver.latest().runs.front().objective, 1.0 + 2);
        readAs("max-cut");
        driver.run();
        QCOMPARE(driver.latest().runs.front().objective, 5.0 + 1 + 2);
    }

    void isToldWhatATableIsAndRemembersIt() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("trip.csv");
        writeFile(path, "thing;code;a;b\ntent;17;2;4\nstove;3;3;5,5\nlamp;9;4;6\n");
        {
            WindowDriver driver;
            driver.window().open(path);
            waitUntil([&] { return driver.window().findChild<QComboBox*>("guideReading") != nullptr; });
            for (const auto& [field, value] : {std::pair("guideReading", "knapsack items-csv"),
                                               {"guideColumn3", "weight"},
                                               {"guideColumn4", "profit"}}) {
                auto& choice = driver.widget<QComboBox>(field);
                choice.setCurrentIndex(choice.findData(value));
            }
            waitUntil([&] { return driver.label("guideVerdict").contains(u"capacity"); });
            QVERIFY(!driver.widget<QPushButton>("guideOpen").isEnabled());
            driver.set("capacity", "5");
            waitUntil([&] { return driver.widget<QPushButton>("guideOpen").isEnabled(); });
            driver.widget<QPushButton>("guideOpen").click();
            driver.run();
            QCOMPARE(driver.latest().runs.front().objective, 9.5);
            driver.pressAndChoose("saveAs", folder.filePath("work.evoscope"));
        }
        WindowDriver driver;
        driver.open(path);
        driver.run();
        QCOMPARE(driver.latest().runs.front().objective, 9.5);
        QFile::remove(path);
        QCOMPARE(
            loadWorkbench(folder.filePath("work.evoscope")).trials.front().experiment.instance.source.format,
            "items-csv:name,-,weight,profit,capacity=5,skip=1");
    }

    void takesPastedCells() {
        WindowDriver driver;
        QGuiApplication::clipboard()->setText("city\tx\ty\nA\t0\t0\nB\t3\t0\nC\t3\t4\n");
        driver.press("paste");
        waitUntil([&] { return driver.window().windowTitle().contains(u"Pasted cells"); });
        driver.run();
        QCOMPARE(driver.latest().runs.front().objective, 12.0);
    }

    void remembersLayoutAndRecentFiles() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("kept.txt"), runCli("generate steiner").output);
        {
            WindowDriver driver;
            driver.open(folder.filePath("kept.txt"));
            driver.widget<QSplitter>("mainSplitter").setSizes({0, 900});
            driver.window().close();
        }
        WindowDriver driver;
        QCOMPARE(driver.widget<QSplitter>("mainSplitter").sizes().front(), 0);
        driver.window().findChild<RecentFiles*>()->actions().front()->trigger();
        QTRY_VERIFY(driver.window().windowTitle().contains("kept.txt"));
    }

    void closingDuringARunIsClean() {
        WindowDriver driver;
        driver.set("iterations", "1e12");
        driver.press("run");
        waitUntil([&] { return driver.latest().iteration > 0; });
        driver.window().open("random-cover:rows=2000,columns=50000");
        QVERIFY(driver.window().close());
    }
};

const bool windowTestAdded = addSuite<WindowTest>();

} // namespace evoscope::test

#include "window_test.moc"
