#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/common/background_job.h"
#include "widgets/plot/figure_export.h"
#include "widgets/results/result_page.h"

#include <QBuffer>
#include <QComboBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QToolButton>
#include <QXmlStreamReader>

namespace evoscope::test {
namespace {

void awaitReplay() {
    waitUntil([] { return !BackgroundJob::anyAtWork(); });
}

/// The texts that a figure draws, with | between them.
QString wordsOfFigure(WindowDriver& driver, const QString& plot) {
    awaitReplay();
    QBuffer svg;
    svg.open(QIODevice::WriteOnly);
    writeSvg(svg, driver.canvas(plot).figure(), {}, {.size = {1400, 900}});
    QStringList words;
    for (QXmlStreamReader reader(svg.data()); !reader.atEnd();) {
        if (reader.readNextStartElement() && reader.name() == u"text") {
            words << reader.readElementText();
        }
    }
    return words.join('|');
}

QStringList rowsBehind(WindowDriver& driver, const QString& plot) {
    awaitReplay();
    QBuffer table;
    table.open(QIODevice::WriteOnly);
    driver.widget<PlotView>(plot).plotData().writeCsv(table);
    return QString(table.data()).trimmed().split('\n').mid(1);
}

void takeFinerStep(WindowDriver& driver, const QString& button = "finerStep") {
    awaitReplay();
    driver.press(button);
    awaitReplay();
}

} // namespace

class PopulationPageTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aFinerStepWalksThroughEachChild() {
        WindowDriver driver(true);
        QTest::mouseClick(&driver.widget<QPushButton>("lesson-one-generation"), Qt::LeftButton);
        driver.clickButton("exploreStep");
        waitUntil([&] { return driver.session().active() == nullptr; });
        driver.showTab("populationPage");
        driver.press("rewind");
        VERIFY_CONTAINS(wordsOfFigure(driver, "population"), "Generation 0");
        const QStringList sentences{"In a tournament", "Both are cut after gene", "changes.",
                                    "joins the new generation"};
        for (int stage = 0; stage < 4; ++stage) {
            takeFinerStep(driver);
            const QString words = wordsOfFigure(driver, "birth");
            VERIFY_CONTAINS(words, "the making of #9");
            for (int other = 0; other < 4; ++other) {
                QCOMPARE(words.contains(sentences[other]), other <= stage);
            }
            VERIFY_CONTAINS(wordsOfFigure(driver, "population"), stage < 3 ? "Generation 0" : "Generation 1");
        }
        for (int press = 0; press < (7 * 4) + 1; ++press) {
            takeFinerStep(driver);
        }
        VERIFY_CONTAINS(wordsOfFigure(driver, "birth"), "Generation 2: the making of #17");
        takeFinerStep(driver, "finerBack");
        VERIFY_CONTAINS(wordsOfFigure(driver, "birth"), "Generation 1: the making of #16");
    }

    void toursAreAWallOfMapsAndAChildIsOnTheMap() {
        WindowDriver driver;
        driver.window().open("tsp:n=12");
        driver.settle();
        driver.set("algorithm", "ga");
        driver.set("crossover", "order");
        driver.set("init", "random");
        driver.set("population", "9");
        driver.run();
        driver.showTab("populationPage");
        const QString wall = wordsOfFigure(driver, "population");
        for (const QString& row : rowsBehind(driver, "population")) {
            VERIFY_CONTAINS(wall, displayNumber(row.section(',', 4, 4).toDouble()));
        }
        VERIFY_CONTAINS(wall, "In the best tour");
        VERIFY_CONTAINS(wordsOfFigure(driver, "birth"), "New edge");
    }

    void theRowsAreWhatTheSharesCount() {
        WindowDriver driver;
        driver.set("runs", "3");
        driver.run();
        driver.showTab("populationPage");
        driver.set("shownLevels", "22");
        QTest::keyClick(&driver.widget<QSlider>("scrubber"), Qt::Key_PageDown);
        int inLevel = 0;
        for (int run = 1; run <= 3; ++run) {
            driver.widget<QSpinBox>("populationRun").setValue(run);
            const QStringList rows = rowsBehind(driver, "population");
            QVERIFY(rows.size() == 20 && rows.front().startsWith("90,"));
            const auto above = std::ranges::count_if(
                rows, [](const QString& row) { return row.section(',', 3, 3).count('1') >= 22; });
            VERIFY_CONTAINS(wordsOfFigure(driver, "population"),
                            QStringLiteral("Ones ≥ 22: %1 of 20").arg(above));
            inLevel += static_cast<int>(above);
        }
        VERIFY_NEAR(inLevel / 60.0, driver.latest().frameAt(90).mean[21], 1e-12);

        // A click on the last row, and then the key for the row above.
        const QStringList rows = rowsBehind(driver, "population");
        driver.set("shownLevels", "-");
        QWidget* canvas = driver.canvas("population").viewport();
        QTest::mouseClick(canvas, Qt::LeftButton, {}, {canvas->width() / 2, canvas->height() - 12});
        QCOMPARE(rowsBehind(driver, "birth").front(), rows[19]);
        QTest::keyClick(&driver.canvas("population"), Qt::Key_Up);
        QCOMPARE(rowsBehind(driver, "birth").front(), rows[18]);
    }

    void watchingAPausedRunChangesNoResult() {
        WindowDriver driver;
        driver.set("runs", "2");
        driver.set("population", "2");
        driver.run();
        const Snapshot unwatched = driver.latest();
        driver.press("clear");
        driver.showTab("populationPage");
        takeFinerStep(driver); // starts the run
        waitUntil([&] { return !driver.canvas("birth").figure().isEmpty(); });
        takeFinerStep(driver); // has it do an iteration
        waitUntil([&] { return wordsOfFigure(driver, "birth").contains("the making of #3"); });
        driver.run();
        QCOMPARE(rowsBehind(driver, "population").front().section(',', 0, 0), "100");
        QVERIFY(std::ranges::equal(driver.latest().frames, unwatched.frames, {}, &Frame::mean, &Frame::mean));
    }

    void everyFormAndViewDrawsAndExports_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QStringList>("missing");
        QTest::newRow("bits") << "jump:n=8 --algorithm ga --set crossover=uniform" << QStringList();
        QTest::newRow("one bit") << "onemax:n=1 --algorithm es" << QStringList();
        QTest::newRow("sampled") << "onemax:n=300 --algorithm umda" << QStringList{"ancestry", "landscape"};
        QTest::newRow("tours") << "tsp:n=9 --algorithm ga --set population=6" << QStringList{"landscape"};
        QTest::newRow("covers") << "steiner:n=27 --algorithm ganp" << QStringList{"landscape"};
        QTest::newRow("sets") << "knapsack:n=10 --algorithm steady-ga" << QStringList();
        QTest::newRow("orders") << "script:template=queens --algorithm ga" << QStringList{"landscape"};
    }

    void everyFormAndViewDrawsAndExports() {
        QFETCH(const QString, arguments);
        QFETCH(const QStringList, missing);
        const QTemporaryDir folder;
        const QString work = folder.filePath("work.evoscope");
        const QString table = folder.filePath("all.csv");
        QCOMPARE(
            runCli("run --iterations 6 " + arguments, {"--save", work, "--population-csv", table}).exitCode,
            0);
        QCOMPARE(runCli("export", {work, "--population-csv", "-"}).output, contentOf(table));
        WindowDriver driver;
        driver.window().open(work);
        waitUntil([&] { return driver.session().trials().size() == 1; });
        QCOMPARE(driver.exported("exportPopulation", folder.filePath("window.csv")), contentOf(table));
        driver.showTab("populationPage");
        VERIFY_CONTAINS(contentOf(table), rowsBehind(driver, "population").front());
        VERIFY_CONTAINS(wordsOfFigure(driver, "birth"), "Replacement");
        for (const QString view : {"gene-frequencies", "diversity", "ancestry", "landscape"}) {
            driver.set("populationView", view);
            awaitReplay();
            QCOMPARE(driver.canvas("population").figure().isEmpty(), missing.contains(view));
            QVERIFY(missing.contains(view) || (rowsBehind(driver, "population").size() > 1 &&
                                               wordsOfFigure(driver, "population").contains(" on ")));
        }
        const QString figure = folder.filePath("figure.svg");
        QCOMPARE(QProcess::execute(QFileInfo(cliProgram()).dir().filePath("evoscope"),
                                   {work, "--export", figure, "--figure", "birth", "--iteration", "4"}),
                 0);
        VERIFY_CONTAINS(contentOf(figure), " 4: the making of");
    }

    void theLandscapeHasItsLocalOptima() {
        WindowDriver driver;
        driver.window().open("jump:n=8,k=3");
        waitUntil([&] { return driver.window().windowTitle().contains("Jump"); });
        driver.set("algorithm", "ga");
        driver.run();
        driver.showTab("populationPage");
        driver.set("populationView", "landscape");
        int individuals = 0;
        for (const QString& row : rowsBehind(driver, "population")) {
            const QStringList cells = row.split(',');
            QCOMPARE(cells[2] == "1", cells[0].count('1') == 5 || cells[0].count('1') == 8);
            individuals += cells[3].toInt();
        }
        QCOMPARE(individuals, driver.latest().about().settings.integer("population"));
    }

    void anAlgorithmWithoutAPopulationHasNoSuchView() {
        WindowDriver driver;
        driver.set("algorithm", "annealing");
        QVERIFY(!driver.offeredViews().contains("populationPage"));
        QCOMPARE(runCli("run onemax --algorithm annealing --population-csv -").exitCode, 2);
    }
};

const bool populationPageTestAdded = addSuite<PopulationPageTest>();

} // namespace evoscope::test

#include "population_page_test.moc"
