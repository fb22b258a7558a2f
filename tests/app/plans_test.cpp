#include "tests/app/window_driver.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "widgets/plot/figure_export.h"

#include <QJsonArray>
#include <QSettings>
#include <QTemporaryDir>

namespace evoscope::test {

class PlansTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void plansAndModelsLeaveBothPrograms_data() {
        QTest::addColumn<QString>("generator");
        QTest::newRow("supply") << "supply:suppliers=4,consumers=5";
        QTest::newRow("line") << "transfer-line:n=8,stations=3";
    }

    void plansAndModelsLeaveBothPrograms() {
        QFETCH(const QString, generator);
        const QTemporaryDir folder;
        const QString instance = folder.filePath("instance.txt");
        QCOMPARE(runCli("generate --out", {instance, generator}).exitCode, 0);
        const QString plan = folder.filePath("plan.csv");
        const CliResult run =
            runCli("run --algorithm ga-mip --set population=4 --iterations 12 --json --solution-csv",
                   {plan, instance});
        const QJsonObject first = run.json()["runs"].toArray().first().toObject();
        QCOMPARE(first["solution"].toArray().first().toArray().size(), 3);
        QCOMPARE(runCli("check --json --solution", {plan, instance}).json()["objective"], first["objective"]);
        QCOMPARE(runCli("recombine --json --first", {plan, "--second", plan, instance}).json()["objective"],
                 first["objective"]);

        WindowDriver driver;
        driver.open(instance);
        driver.set("algorithm", "ga-mip");
        driver.set("population", "4");
        driver.set("iterations", "12");
        driver.run();
        driver.showTab("solutionPage");
        QVERIFY(colouredShareOf(renderImage({.picture = driver.canvas("solution").figure().picture}, {})) >
                0.001);
        QCOMPARE(driver.exported("exportCsv", folder.filePath("window.csv")), contentOf(plan));
        driver.showTab("recombinationPage");
        driver.set("recombinationMeasure", "Mutation rate");
        QCOMPARE(driver.canvas("recombination-history").figure().panels.front().curves.front().y.back(),
                 first["mutation_rate"].toDouble());
        QCOMPARE(driver.exported("saveMps", folder.filePath("model.mps")),
                 runCli("model --as mps", {instance}).output);
        QVERIFY(driver.exported("saveLp", folder.filePath("model.lp")).contains("Minimize"));
    }
};

const bool plansTestAdded = addSuite<PlansTest>();

} // namespace evoscope::test

#include "plans_test.moc"
