#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QJsonArray>
#include <QSettings>
#include <QTemporaryDir>

namespace evoscope::test {

class RecombinationTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void recombineFindsTheBestChild() {
        const QTemporaryDir folder;
        const QString graph = folder.filePath("two edges.clq");
        writeFile(graph, "p edge 4 2\nn 1 5\nn 4 7\ne 1 2\ne 3 4\n");
        writeFile(folder.filePath("parent.txt"), "2 4\n");
        const QStringList rest{"--instance", graph, "--second", folder.filePath("parent.txt")};
        const QJsonObject child =
            runCli("recombine --problem independent-set --json --first 1,3", rest).json();
        QCOMPARE(child["solution"].toArray(), (QJsonArray{1, 4}));
        QCOMPARE(child["objective"].toInt(), 12);
        QVERIFY(child["proved_optimal"].toBool());

        const CliResult refused = runCli("recombine --problem independent-set --first 1,2", rest);
        QCOMPARE(refused.exitCode, 2);
        VERIFY_CONTAINS(refused.messages, "first parent is infeasible. Vertices 1 and 2");
        VERIFY_CONTAINS(runCli("recombine onemax --first 1 --second 2").messages, "no optimal recombination");
        QCOMPARE(runCli("recombine tsp:n=3 --first 1,2,3 --second 1,3,2 --set crossover=optimal-weakened")
                     .exitCode,
                 2);
    }

    void everyProblemShowsItsRecombinationAndSolution_data() {
        QTest::addColumn<QString>("instance");
        QTest::addColumn<QString>("method");
        QTest::newRow("graph") << "vertex-cover" << "minimum cut";
        QTest::newRow("partition") << "set-partition" << "minimum cut";
        QTest::newRow("tour") << "tsp:n=30" << "contracted graph";
        QTest::newRow("path") << "hamiltonian-path:n=20" << "contracted graph";
        QTest::newRow("bins") << "bin-packing:n=20" << "GLPK";
        QTest::newRow("sites") << "facility-location" << "sites";
        QTest::newRow("knapsack") << "knapsack" << "dynamic programming";
        QTest::newRow("cover") << "random-cover:rows=40,columns=100,density=0.1" << "linear relaxation";
    }

    void everyProblemShowsItsRecombinationAndSolution() {
        QFETCH(const QString, instance);
        QFETCH(const QString, method);
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.window().open(instance);
        driver.settle();
        driver.set("algorithm", instance.startsWith(u"random-cover") ? "ganp" : "steady-ga");
        driver.set("iterations", "30");
        driver.run();
        driver.showTab("recombinationPage");
        waitUntil([&] { return !driver.canvas("recombination").figure().isEmpty(); });
        VERIFY_CONTAINS(driver.label("note"), method);
        QVERIFY(!driver.canvas("recombination-history").figure().panels.front().curves.front().x.empty());
        QVERIFY(driver.exported("exportSvg", folder.filePath("slide.svg")).contains("Parent 2"));
        driver.showTab("solutionPage");
        QVERIFY(!driver.canvas("solution").figure().isEmpty());
        QVERIFY(colouredShareOf(driver.canvas("solution").grab().toImage()) > 0.001);
    }
};

const bool recombinationTestAdded = addSuite<RecombinationTest>();

} // namespace evoscope::test

#include "recombination_test.moc"
