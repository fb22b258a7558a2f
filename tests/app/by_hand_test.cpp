#include "core/experiment/setup/editable_instance.h"
#include "core/experiment/workbench/workbench.h"
#include "core/problems/conflicts/vertex_set.h"
#include "core/problems/tsp/tsp.h"
#include "tests/app/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/forms/setup_panel.h"
#include "widgets/instances/graph_layout.h"
#include "widgets/plot/figure_scene.h"
#include "widgets/results/trial_table.h"

#include <QLineEdit>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>

namespace evoscope::test {

namespace {

const LoadedInstance& instanceInForms(WindowDriver& driver) {
    QCoreApplication::processEvents();
    return driver.window().findChild<SetupPanel*>()->instance();
}

void beginToEdit(WindowDriver& driver, const QString& instance) {
    driver.window().open(instance);
    driver.settle();
    driver.press("editByHand");
    driver.settle();
}

/// Near the left edge, where the map has nothing.
QPoint freeSpot(int number) {
    return {20, 60 * number};
}

} // namespace

class ByHandTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void anInstanceThatIsNotChangedStaysTheSame() {
        std::vector<LoadedInstance> all{
            instanceFromText("name,latitude,longitude\n\"a, b\",50.1,8\nc,48,2.3\nd,41.9,12.5\ne,40,-3\n"),
            instanceFromText("p edge 3 3\ne 1 2\ne 2 3\ne 3 3\nn 2 -1.5\n", "independent-set")};
        for (const char* name : {"tsp:n=7", "hamiltonian-path:n=6", "knapsack:n=9", "bin-packing:n=7",
                                 "two-machines:n=6", "max-cut:n=9", "clique:n=9", "vertex-cover:n=9"}) {
            all.push_back(loadInstance({.text = name}));
        }
        for (const LoadedInstance& original : all) {
            const LoadedInstance again = EditableInstance::of(original, placesOf).load(original);
            QCOMPARE(again.instance->names(), original.instance->names());
            const RunResult best = runToEnd(experimentOf(original, "auto", "iterations=20"))->runs.front();
            QCOMPARE(again.instance->check(*best.solution).objective, best.objective);
            QVERIFY(EditableInstance::of(again, placesOf).rows ==
                    EditableInstance::of(original, placesOf).rows);
        }
        QVERIFY(!EditableInstance::exists(loadInstance({.text = "tsp:n=5,distances=asymmetric"})));
    }

    void anEditedInstanceOutlastsAReturnToAnotherExperiment() {
        WindowDriver driver;
        driver.run();
        const int first = driver.session().focusId();
        beginToEdit(driver, "tsp:n=6");
        driver.press("live");
        QTest::mouseClick(driver.canvas("instance").viewport(), Qt::LeftButton, {}, freeSpot(1));
        const LoadedInstance edited = instanceInForms(driver);
        driver.settle();
        emit driver.window().findChild<TrialTable*>()->focusRequested(first);
        driver.set("tournament", "3");
        driver.settle();
        QVERIFY(std::ranges::any_of(driver.session().trials(), [&edited](const Trial& trial) {
            return onSameInstance(trial.experiment.instance, edited);
        }));
    }

    void citiesAreAddedDraggedAndDeletedAndTheTourFollows() {
        WindowDriver driver;
        beginToEdit(driver, "tsp:n=6");
        driver.press("live");
        QWidget* map = driver.canvas("instance").viewport();
        const auto cities = [&] { return instanceAs<Tsp>(instanceInForms(driver))->distances().points(); };
        QTest::mouseClick(map, Qt::LeftButton, {}, freeSpot(1));
        const std::vector<QPointF> added = cities();
        QCOMPARE(added.size(), 7U);
        QTest::mousePress(map, Qt::LeftButton, {}, freeSpot(1));
        QTest::mouseMove(map, freeSpot(2));
        QTest::mouseMove(map, freeSpot(3));
        QTest::mouseRelease(map, Qt::LeftButton, {}, freeSpot(3));
        QVERIFY(cities().size() == 7 && cities().back().y() < added.back().y());
        waitUntil([&] {
            return driver.session().preview() != nullptr &&
                   onSameInstance(driver.session().preview()->experiment.instance, instanceInForms(driver));
        });
        QCOMPARE(driver.viewsOnShow(), QStringList{"instancePage"});
        driver.settle();
        QCOMPARE(driver.latest().runs.front().objective,
                 runToEnd(experimentOf(instanceInForms(driver), "dp"))->runs.front().objective);

        QTest::mouseClick(map, Qt::RightButton, {}, freeSpot(3));
        QCOMPARE(cities().size(), 6U);
        driver.canvas("instance").setFocus();
        QTest::keySequence(&driver.canvas("instance"), QKeySequence::Undo);
        QTest::keySequence(&driver.canvas("instance"), QKeySequence::Undo);
        QCOMPARE(cities(), added);

        const QTemporaryDir folder;
        driver.pressAndChoose("save", folder.filePath("work.evoscope"));
        const QByteArray file = driver.exported("saveInstance", folder.filePath("mine.tsp"));
        QCOMPARE(instanceAs<Tsp>(instanceFromText(file.toStdString()))->distances().points(), added);
        QCOMPARE(instanceAs<Tsp>(certain(loadWorkbench(folder.filePath("work.evoscope")).draft).instance)
                     ->distances()
                     .points(),
                 added);
    }

    void verticesAreJoinedAndKeepTheirPlaces() {
        WindowDriver driver;
        beginToEdit(driver, "clique:n=5");
        QWidget* map = driver.canvas("instance").viewport();
        const auto graph = [&] { return instanceAs<VertexSet>(instanceInForms(driver))->graph(); };
        const std::size_t edges = graph().edges().size();
        for (const int spot : {1, 3, 1, 3}) {
            QTest::mouseClick(map, Qt::LeftButton, {}, freeSpot(spot));
        }
        QVERIFY(graph().vertices() == 7 && graph().edges().size() == edges + 1);
        QCOMPARE(instanceAs<VertexSet>(instanceFromText(textOf(*instanceInForms(driver).instance), "clique"))
                     ->graph()
                     .places(),
                 graph().places());
        QTest::mouseClick(map, Qt::RightButton, {}, freeSpot(2));
        QVERIFY(graph().vertices() == 7 && graph().edges().size() == edges);
    }

    void itemsAreTypedAndAWrongOneIsRefused() {
        WindowDriver driver;
        beginToEdit(driver, "bin-packing:n=4");
        QAbstractItemModel& rows = *driver.widget<QTableView>("instanceRows").model();
        rows.setData(rows.index(5, 1), "149");
        QCOMPARE(instanceInForms(driver).instance->formulaSize(), 5);
        const QString before = instanceInForms(driver).checksum;
        rows.setData(rows.index(0, 1), "148");
        VERIFY_CONTAINS(driver.label("note"), "148");
        QCOMPARE(instanceInForms(driver).checksum, before);
        driver.clickButton("undoEdit");
        QVERIFY(instanceInForms(driver).generator != nullptr);
    }
};

const bool byHandTestAdded = addSuite<ByHandTest>();

} // namespace evoscope::test

#include "by_hand_test.moc"
