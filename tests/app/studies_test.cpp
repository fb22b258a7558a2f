#include "tests/app/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QBuffer>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QSettings>
#include <QTabWidget>
#include <QTemporaryDir>

namespace evoscope::test {

class StudiesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aSweepIsOneAction() {
        WindowDriver driver;
        driver.run();
        driver.press("sweepPopulation");
        waitUntil([&] { return driver.session().active() == nullptr; });
        const Figure& figure = driver.canvas("levels").figure();
        QCOMPARE(driver.session().results().trials.size(), 4U);
        QCOMPARE(figure.legend[3].label, "population 500");

        driver.press("sweepOther");
        driver.set("sweepValues", "2,x");
        emit driver.widget<QDialogButtonBox>({}).accepted();
        VERIFY_CONTAINS(driver.label("sweepFault"), "population: expected");
        driver.widget<QDialog>({}).reject();
        driver.press("sweepTournament");
        driver.press("stop");
        waitUntil([&] { return driver.session().active() == nullptr; });
        QVERIFY(driver.session().trials().size() <= 6);
    }

    void eachExperimentHasItsBandAndTheThesisIsOneClickAway() {
        WindowDriver driver;
        const auto bandsOf = [&driver](const char* tag) {
            std::vector<Band> bands = driver.canvas("levels").figure().panels.front().bands;
            std::erase_if(bands, [tag](const Band& band) { return !band.tags.contains(tag); });
            return bands;
        };
        driver.run();
        driver.set("shownLevels", "23");
        VERIFY_NEAR(bandsOf("bounds").front().low.back(), 0.911, 1e-3);
        QVERIFY(bandsOf("any size").empty());
        driver.widget<QCheckBox>("thesisBounds").click();
        VERIFY_NEAR(bandsOf("any size").front().low.back(), 0.003, 1e-3);
        QBuffer table;
        table.open(QIODevice::WriteOnly);
        driver.widget<PlotView>("levels").plotData().writeBandCsv(table);
        VERIFY_CONTAINS(table.data(), ",0.910");
        driver.set("algorithm", "es");
        driver.set("offspring", "3");
        driver.run();
        QCOMPARE(bandsOf("bounds").size(), 2U);
    }

    void aRunningTimeIsPredictedAndThenMeasured() {
        WindowDriver driver;
        driver.set("n", "12");
        driver.set("algorithm", "es");
        driver.set("offspring", "4");
        driver.showTab("predictionPage");
        driver.set("measure", "iterations");
        waitUntil([&] {
            const Figure& figure = driver.canvas("prediction").figure();
            return !figure.panels.empty() && figure.panels.front().title.endsWith(u"12");
        });
        driver.settle();
        VERIFY_CONTAINS(driver.label("findings"), "best guarantee");
        QVERIFY(driver.session().trials().empty());
        const FigureCanvas& canvas = driver.canvas("prediction");
        QTest::mouseClick(canvas.viewport(), Qt::LeftButton, {}, canvas.rect().center());
        waitUntil([&] { return !driver.session().trials().empty() && driver.session().active() == nullptr; });
        driver.settle();
        const Subplot& panel = canvas.figure().panels.front();
        const Points& measured = panel.points.front();
        QCOMPARE(measured.x.size(), 1U);
        const Band& band = panel.bands.front();
        VERIFY_NEAR(measured.y.front(),
                    band.high[std::ranges::find(band.x, measured.x.front()) - band.x.begin()],
                    2 * measured.margins.front());

        driver.showTab("runningTimePage");
        VERIFY_CONTAINS(driver.label("note"), "Mean iterations to reach Ones ≥ 12");
        QCOMPARE(driver.canvas("running-time").figure().panels.front().points.front().y.back(),
                 driver.latest().arrivals.back().mean);
    }

    void matricesOfALoadedFileAreShownAndExported() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("own.cnf"),
                  QByteArray::fromStdString(textOf(*loadInstance({.text = "max-sat:n=10"}).instance)));
        WindowDriver driver;
        driver.open(folder.filePath("own.cnf"));
        driver.set("algorithm", "ga");
        driver.set("iterations", "10");
        driver.run();
        driver.showTab("matricesPage");
        QCOMPARE(driver.canvas("matrices").figure().panels.size(), 3U);
        VERIFY_CONTAINS(driver.label("note"), "not a step operator");
        QVERIFY(driver.exported("exportCsv", folder.filePath("ab.csv")).startsWith("matrix,from,1,2"));
    }

    void theGuaranteeIsAppliedWithOneClick() {
        WindowDriver driver;
        driver.set("n", "10");
        driver.showTab("guaranteePage");
        QTRY_VERIFY(driver.label("findings").contains("Population 270"));
        driver.runStudy();
        QCOMPARE(driver.widget<QLineEdit>("population").text(), "270");
        VERIFY_CONTAINS(driver.label("note"), "against e·h = 27.2");
        QCOMPARE(driver.canvas("success").figure().panels.front().curves.front().y.back(), 1.0);
    }

    void theStrategyIsComparedAndDominanceChecked() {
        WindowDriver driver;
        driver.set("n", "8");
        driver.showTab("versusPage");
        QTRY_VERIFY(driver.label("findings").contains("Dominance holds"));
        driver.set("crossover", "uniform");
        QTRY_VERIFY(driver.label("findings").contains("Dominance fails"));
        driver.runStudy();
        const Figure& figure = driver.canvas("reached").figure();
        QCOMPARE(figure.panels.front().curves.size(), 3U);
        QCOMPARE(figure.panels.front().curves.front().x.back(), 1000.0);
        driver.set("count", "evaluations");
        driver.settle();
        QCOMPARE(figure.panels.front().curves.front().x.back(), 2020.0);
        VERIFY_CONTAINS(driver.label("note"), "exact mean");
    }

    void localOptimaAreCounted() {
        WindowDriver driver;
        driver.set("problem", "triangles");
        driver.set("k", "2");
        driver.showTab("censusPage");
        driver.runStudy();
        waitUntil([&] { return driver.label("findings").contains("equally likely"); });
        VERIFY_CONTAINS(driver.label("findings"), "Exactly, by enumeration 36");
        QCOMPARE(driver.canvas("local-optima").figure().panels.front().curves.back().y.back(), 36.0);
    }

    void aQuestionThatDoesNotApplyStaysAndSaysWhy() {
        WindowDriver driver;
        driver.showTab("matricesPage");
        driver.set("problem", "steiner");
        QTRY_VERIFY(!driver.offeredViews().contains("censusPage"));
        driver.set("algorithm", "ga");
        VERIFY_CONTAINS(driver.label("obstacle"), "bit strings");
        VERIFY_CONTAINS(driver.widget<QWidget>("choose-versusPage").accessibleDescription(), "bit strings");
        driver.set("encoding", "binary");
        QVERIFY(driver.widget<QWidget>("matricesPage").isVisible());
        QVERIFY(driver.widget<QWidget>("choose-versusPage").accessibleDescription().isEmpty());
    }
};

const bool studiesTestAdded = addSuite<StudiesTest>();

} // namespace evoscope::test

#include "studies_test.moc"
