#include "core/experiment/setup/catalog.h"
#include "core/experiment/setup/known_solutions.h"
#include "tests/support/cli_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace evoscope::test {

class KnownSolutionsTest : public QObject {
    Q_OBJECT

private slots:
    void noRunEndsWorseThanItsStart_data() {
        QTest::addColumn<QString>("source");
        for (const char* source :
             {"nk:n=30", "max-sat", "max-cut", "tsp:n=12", "hamiltonian-path:n=12", "knapsack", "bin-packing",
              "random-cover:rows=40,columns=100,density=0.1", "facility-location", "p-median", "two-machines",
              "supply:suppliers=6,consumers=6", "transfer-line:n=12,stations=6", "script:n=30",
              "script:template=queens,n=12", "script:template=colouring"}) {
            QTest::newRow(source) << source;
        }
    }

    void noRunEndsWorseThanItsStart() {
        QFETCH(const QString, source);
        const LoadedInstance instance = loadInstance({.text = source});
        const RunResult known = runToEnd(experimentOf(instance, "auto", "iterations=12"))->runs.front();
        const auto fitnessOf = [&](double objective) {
            return instance.instance->scale().fitnessOf(objective);
        };
        for (const AlgorithmInfo& algorithm : instance.problem->algorithms) {
            Experiment experiment = experimentOf(instance, algorithm.id,
                                                 algorithm.id == u"mip" ? "node-limit=1" : "iterations=1");
            experiment.settings["start-from"] = listOfSolutions({*known.solution});
            const RunResult run = runToEnd(experiment, {.theory = TheoryScope::None})->runs.front();
            QVERIFY2(run.feasible && fitnessOf(run.objective) >= fitnessOf(known.objective),
                     qPrintable(algorithm.id));
            QCOMPARE(instance.instance->check(*run.solution).objective, run.objective);
        }
    }

    void theSearchGoesOnFromThem() {
        // From one bit short, the time is geometric with mean n. From a random start it is about n ln n.
        Experiment experiment = experimentOf("onemax:n=40", "rls", "runs=400 target=optimum");
        experiment.settings["start-from"] = QString(39, u'1') + u'0';
        const auto outcome = runToEnd(experiment);
        double iterations = 0;
        std::ranges::for_each(
            outcome->runs, [&](const RunResult& run) { iterations += static_cast<double>(run.iterations); });
        VERIFY_NEAR(iterations / 400, 40.0, 8.0); // four standard errors
        QVERIFY(!outcome->runningTimes || outcome->runningTimes->empty());
    }

    void filesAndSavedWorkServe() {
        const QTemporaryDir folder;
        const auto bestOf = [](const CliResult& result) {
            return result.json()["runs"].toArray().first().toObject()["objective"].toInt();
        };
        runCli("run onemax:n=50 --algorithm rls --target 45 --out",
               {folder.filePath("r.json"), "--save", folder.filePath("w.evoscope")});
        writeFile(folder.filePath("lines.txt"), QByteArray(50, '0') + '\n' + QByteArray(45, '1') + "00000\n");
        for (const QString name : {"r.json", "w.evoscope", "lines.txt"}) {
            QCOMPARE(bestOf(runCli(
                         "run onemax:n=50 --algorithm ga --set population=4 --evaluations 4 --json --set",
                         {"start-from=" + folder.filePath(name)})),
                     45);
        }
    }

    void aSolutionThatDoesNotFitIsRefused() {
        for (const auto& [instance, value, complaint] : {std::tuple{"onemax:n=5", "9", "does not fit"},
                                                         {"tsp:n=5", "1,2,3", "does not fit"},
                                                         {"knapsack:n=4", "1,2,3,4", "infeasible"},
                                                         {"onemax", "nowhere.txt", "nowhere.txt"}}) {
            const Experiment experiment = experimentOf(instance, "ga", QStringLiteral("start-from=") + value);
            VERIFY_CONTAINS(complaintOf([&] { runToEnd(experiment); }), complaint);
        }
    }
};

const bool knownSolutionsTestAdded = addSuite<KnownSolutionsTest>();

} // namespace evoscope::test

#include "known_solutions_test.moc"
