#include "core/experiment/batch/results_file.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/workbench/workbench.h"
#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/workbenches.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/forms/slider_scale.h"
#include "widgets/instances/instance_sketch.h"
#include "widgets/plot/figure_export.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QSlider>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeWidget>

namespace evoscope::test {
namespace {

/// Presses at one share of a slider's length, and lets go at another.
void dragSlider(WindowDriver& driver, const QString& name, double from, double to) {
    auto& slider = driver.widget<QSlider>(name);
    const auto at = [&slider](double share) {
        return QPoint(qRound(share * slider.width()), slider.height() / 2);
    };
    QTest::mousePress(&slider, Qt::LeftButton, {}, at(from));
    for (int step = 1; step <= 10; ++step) {
        QTest::mouseMove(&slider, at(from + ((to - from) * step / 10)));
        QTest::qWait(5);
    }
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, at(to));
    driver.settle();
}

QImage pictureIn(WindowDriver& driver, const QString& plot) {
    return renderImage(driver.canvas(plot).figure(), {}, {.size = {400, 300}, .dotsPerInch = 96});
}

bool readsIteration(WindowDriver& driver, int iteration) {
    return driver.label("cursorReading").startsWith(QStringLiteral("Generation %1:").arg(iteration));
}

} // namespace

class ExploringTest : public QObject {
    Q_OBJECT

private slots:
    void aTourFileIsSeenAndImprovesBesideItsConvergence() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("cities.tsp"), runCli("generate tsp:n=40").output);
        WindowDriver driver(true);
        driver.open(folder.filePath("cities.tsp"));
        driver.settle();
        QCOMPARE(driver.viewsOnShow(), QStringList{"instancePage"});
        QVERIFY(colouredShareOf(pictureIn(driver, "instance")) > 0.002);

        driver.run();
        QCOMPARE(driver.viewsOnShow().front(), "solutionPage");
        driver.clickButton("watchGa");
        driver.settle();
        QCOMPARE(driver.viewsOnShow().mid(0, 2), (QStringList{"solutionPage", "convergencePage"}));
        QCOMPARE(driver.session().results().trials.size(), 1U);
        QCOMPARE(driver.latest().about().algorithm->id, "ga");
        const Frames& frames = driver.latest().frames;
        QVERIFY(frames.back()->best < frames.front()->best);
        VERIFY_CONTAINS(driver.canvas("solution").figure().title, displayNumber(frames.back()->best));
        const QImage last = pictureIn(driver, "solution");
        driver.press("rewind");
        VERIFY_CONTAINS(driver.canvas("solution").figure().title, displayNumber(frames.front()->best));
        QVERIFY(pictureIn(driver, "solution") != last);
        QVERIFY(!driver.canvas("convergence").figure().isEmpty());
    }

    void theMutationRateIsDraggedPastTheErrorThreshold() {
        WindowDriver driver;
        driver.clickButton("liveBox");
        dragSlider(driver, "mutation-rate-slider", 0.5, 0.4);
        const auto shareOfLevel = [&driver] { return driver.latest().frames.back()->mean[22]; };
        QVERIFY(shareOfLevel() > 0.8);
        const QString level = driver.canvas("levels").figure().legend[2].label;
        dragSlider(driver, "mutation-rate-slider", 0.4, 0.85);
        QVERIFY(shareOfLevel() < 0.05);
        QVERIFY(driver.latest().boundsAt(*driver.latest().frames.back(), 23).upper < 0.05);
        QCOMPARE(driver.canvas("levels").figure().legend[2].label, level);

        QCOMPARE(driver.session().trials().size(), 1U);
        const Experiment draft = driver.window().findChild<SetupPanel*>()->experiment();
        QCOMPARE(allTablesOf(driver.session().preview()->snapshot, false),
                 allTablesOf(trialOf(draft).snapshot, false));
        driver.press("keep");
        driver.press("play");
        driver.press("pause");
        QVERIFY(driver.session().active() == nullptr);
        dragSlider(driver, "population-slider", 0.4, 0.2);
        QCOMPARE(driver.session().trials().size(), 2U);
        QCOMPARE(driver.session().trials().front().experiment.settings, draft.settings);
        VERIFY_CONTAINS(driver.canvas("levels").figure().legend.front().label, "population 20");
    }

    void liveIsOnOnlyWhereRunsAreQuick() {
        Session session;
        LivePreview live(session);
        live.sound(experimentOf("onemax:n=4", "es", "iterations=3"));
        waitUntil([&live] { return !live.isBusy(); });
        QVERIFY(live.isOn());
        live.follow(experimentOf("labs:n=90", "es", "time-limit=600"));
        waitUntil([&live] { return !live.isBusy(); });
        QVERIFY(!live.isOn());
        QVERIFY(session.trials().empty());
    }

    void aFinishedExperimentIsReplayed() {
        WindowDriver driver;
        driver.run();
        driver.press("step");
        QVERIFY(readsIteration(driver, 0));
        driver.press("step");
        driver.press("step");
        driver.press("back");
        QVERIFY(readsIteration(driver, 1));
        driver.press("play");
        waitUntil([&driver] { return readsIteration(driver, 100); });
        QCOMPARE(driver.session().trials().size(), 1U);

        driver.set("population", "6");
        driver.press("step");
        QVERIFY(driver.session().isPaused());
    }

    void anExtendedExperimentEqualsOneAskedForAtFirst() {
        WindowDriver driver;
        driver.set("runs", "10");
        driver.set("iterations", "20");
        driver.run();
        for (const QString action : {"moreRuns", "longerRuns"}) {
            driver.press(action);
            driver.settle();
        }
        const auto asked = [](const QString& budget) {
            return allTablesOf(
                trialOf(experimentOf("onemax:n=30", "ga", "population=20 init=zeros " + budget)).snapshot,
                false);
        };
        QCOMPARE(allTablesOf(driver.session().trials().front().snapshot, false),
                 asked("runs=30 iterations=40"));
        driver.set("runs", "35");
        driver.press("run");
        driver.settle();
        QCOMPARE(driver.session().trials().size(), 1U);
        QCOMPARE(allTablesOf(driver.session().trials().front().snapshot, false),
                 asked("runs=35 iterations=40"));
    }

    void aStoppedExtensionKeepsTheOldResults() {
        Session session;
        const Trial old = trialOf(experimentOf("labs:n=200", "ga", "runs=2 iterations=50"));
        session.adopt({.trials = {old}, .focusId = 1});
        session.extend(1, experimentOf("labs:n=200", "ga", "runs=5000 iterations=50"));
        session.stopAndWait();
        waitUntil([&session] { return session.active() == nullptr; });
        QCOMPARE(session.trials().front().snapshot, old.snapshot);
        QCOMPARE(session.trials().front().experiment.settings, old.experiment.settings);
    }

    void theCommandLineExtendsSavedWorkAndBatches() {
        const QTemporaryDir folder;
        const auto path = [&folder](const QString& name) { return folder.filePath(name); };
        for (const auto& [name, budget] :
             {std::pair{"small", "--runs 3 --iterations 5"}, {"large", "--runs 7 --iterations 9"}}) {
            const QString command =
                QStringLiteral("run nk:n=12 --algorithm ga --sweep tournament=1,3 ") + budget;
            runCli(command + " --save", {path(name + QString(".evoscope"))});
            runCli(command + " --save-experiment", {path(name + QString(".json"))});
            runCli("run", {path(name + QString(".json"))});
        }
        for (const QString suffix : {".evoscope", ".results.jsonl"}) {
            QCOMPARE(runCli("extend --runs 7", {path("small" + suffix)}).exitCode, 0);
            QCOMPARE(runCli("extend --iterations 9", {path("small" + suffix)}).exitCode, 0);
            const QByteArray before = contentOf(path("small" + suffix));
            QCOMPARE(runCli("extend --iterations 8", {path("small" + suffix)}).exitCode, 2);
            QCOMPARE(contentOf(path("small" + suffix)), before);
            const QString table = suffix == u".evoscope" ? "export --bounds-csv -" : "export --tests-csv -";
            QCOMPARE(runCli(table, {path("small" + suffix)}).output,
                     runCli(table, {path("large" + suffix)}).output);
        }
        const BatchResults results = loadResults(path("small.results.jsonl"));
        QCOMPARE(results.runsOf(0, 1).back()->evaluations, 1000.0);
    }

    void aBatchIsMadeFromFormsAndRunsWithoutAName() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.set("runs", "4");
        driver.showTab("batchPage");
        driver.clickButton("addGenerator");
        driver.set("problemSearch", "leading");
        driver.clickButton("generator-leading-ones");
        driver.set("n", "0");
        VERIFY_CONTAINS(driver.label("instanceCount"), "expected");
        driver.set("n", "6; 8");
        driver.widget<QDialog>("generatorDialog").accept();
        waitUntil([&driver] { return driver.label("count").contains("12 runs"); });
        const auto runBatch = [&driver] {
            driver.press("runBatch");
            waitUntil([&driver] { return driver.isEnabled("runBatch") && !BackgroundJob::anyAtWork(); });
        };
        runBatch();
        const QAbstractItemModel& summary = *driver.widget<QTableView>("batchSummary").model();
        QCOMPARE(summary.rowCount(), 3);
        QCOMPARE(summary.index(2, 0).data(), "LeadingOnes, bits 8");
        driver.set("runs", "6");
        runBatch();
        driver.exported("saveResults", folder.filePath("results.jsonl"));
        QCOMPARE(loadResults(folder.filePath("results.jsonl")).runsOf(2, 0).size(), 6U);
        QVERIFY(driver.window().close());
    }

    void panesFollowWhatIsRunUntilTheUserChooses() {
        const QTemporaryDir folder;
        WindowDriver driver(true);
        driver.clickButton("welcomeRun");
        driver.settle();
        QCOMPARE(driver.viewsOnShow(), (QStringList{"levelsPage", "populationPage", "convergencePage"}));
        driver.chooseInPane(2, "show-solutionPage");
        driver.chooseInPane(1, "addPane");
        const QStringList chosen{"levelsPage", "solutionPage", "convergencePage", "instancePage"};
        QCOMPARE(driver.viewsOnShow(), chosen);
        driver.exported("saveAs", folder.filePath("panes.evoscope"));

        driver.set("problem", "knapsack");
        QTRY_COMPARE(driver.viewsOnShow(), QStringList{"instancePage"});
        driver.set("algorithm", "dp");
        driver.run();
        QCOMPARE(driver.viewsOnShow(), (QStringList{"stagesPage", "solutionPage", "convergencePage"}));

        WindowDriver other(true);
        other.window().open(folder.filePath("panes.evoscope"));
        QTRY_COMPARE(other.viewsOnShow(), chosen);
    }

    void aVersion1WorkbenchOpensAtItsView() {
        const QTemporaryDir folder;
        Workbench work = loadWorkbench(samplePath("workbench-v1.evoscope"));
        work.focusId = work.trials.front().id;
        work.draft = work.trials.front().experiment;
        for (const QString page : {"convergencePage", "matricesPage", "comparePage"}) {
            work.view["page"] = page;
            saveWorkbench(work, folder.filePath(page + ".evoscope"));
            WindowDriver driver(true);
            driver.window().open(folder.filePath(page + ".evoscope"));
            waitUntil([&] { return driver.window().findChild<QWidget*>(page)->isVisible(); });
            QCOMPARE(driver.session().trials().size(), work.trials.size());
        }
    }

    void anotherProblemStartsAtRandom() {
        WindowDriver driver(true);
        driver.clickButton("generator-leading-ones");
        const SetupPanel& setup = *driver.window().findChild<SetupPanel*>();
        QTRY_COMPARE(setup.instance().problem->id, "leading-ones");
        QCOMPARE(setup.experiment().settings.at("init"), "random");
    }

    void everyGeneratorHasAPicture() {
        for (const ProblemInfo& problem : catalog()) {
            for (const GeneratorInfo& generator : problem.generators) {
                const Figure figure = instanceFigure(loadInstance({.text = generator.id}));
                QVERIFY2(colouredShareOf(renderImage(figure, {}, {.size = {400, 300}, .dotsPerInch = 96})) >
                             0.002,
                         qPrintable(generator.id));
            }
        }
        const LoadedInstance loaded = loadInstance({.text = "onemax:n=50"});
        const Sketch sketch = sketchOf(*loaded.instance);
        QVERIFY(
            sketch.exampleText.endsWith(QStringLiteral("= %1").arg(std::ranges::count(sketch.example, 1))));
        QVERIFY(std::ranges::all_of(sketch.points, [](QPointF point) { return point.x() == point.y(); }));
    }

    void everyPlaceOfASliderIsAValueThatItsFieldTakes() {
        for (const ProblemInfo& problem : catalog()) {
            Parameters all = runParameters() + problem.generators.front().parameters;
            std::ranges::for_each(problem.algorithms,
                                  [&all](const AlgorithmInfo& own) { all = all + own.parameters; });
            for (Parameter& parameter : all) {
                parameter.rule = nullptr;
                const std::optional<SliderScale> scale = SliderScale::of(parameter, 30);
                double last = -infinity;
                for (int place = 0; scale && place <= SliderScale::lastPlace; place += 7) {
                    const QString text = scale->textAt(place);
                    QVERIFY2(parameter.faultIn(text).isEmpty() &&
                                 std::exchange(last, text.toDouble()) <= text.toDouble(),
                             qPrintable(parameter.key + u'=' + text));
                }
            }
        }
    }

    void nothingIsClippedAtTheLeastWidth() {
        WindowDriver driver;
        driver.run();
        driver.window().resize(1, 738);
        QTRY_VERIFY(driver.window().width() < 1050);
        driver.settle();
        for (const QLabel* label : driver.window().findChild<SetupPanel*>()->findChildren<QLabel*>()) {
            QVERIFY2(!label->isVisible() || label->objectName() == u"help" ||
                         label->heightForWidth(label->width()) <= label->height(),
                     qPrintable(label->text()));
        }
        QVERIFY(driver.widget<QTreeWidget>("trials").columnWidth(0) >
                30 * driver.window().fontMetrics().averageCharWidth());
    }
};

const bool exploringTestAdded = addSuite<ExploringTest>();

} // namespace evoscope::test

#include "exploring_test.moc"
