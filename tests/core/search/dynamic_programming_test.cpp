#include "core/experiment/studies/approximation_study.h"
#include "core/experiment/studies/table_study.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/paths/shortest_paths.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

RunResult runOnce(const LoadedInstance& loaded, const QString& algorithm) {
    return runToEnd(experimentOf(loaded, algorithm), {.threads = 1})->runs.front();
}

double bestSubset(const Instance& instance, int size) {
    double best = -infinity;
    for (unsigned code = 0; code < 1U << size; ++code) {
        Items items = firstNumbers(size);
        std::erase_if(items, [code](int item) { return (code >> item & 1U) == 0; });
        if (const Verdict verdict = instance.check(SolutionSpace::decode(items)); verdict.feasible()) {
            best = std::max(best, instance.scale().fitnessOf(verdict.objective));
        }
    }
    return instance.scale().objectiveOf(best);
}

bool bothFormsReach(const LoadedInstance& loaded, double optimum) {
    return std::ranges::all_of(std::array{"dp", "dp-ea"}, [&](const char* algorithm) {
        const RunResult run = runOnce(loaded, algorithm);
        return run.stopReason == StopReason::Optimal && run.objective == optimum;
    });
}

QString refusal(const LoadedInstance& loaded, const QString& algorithm) {
    return complaintOf([&] { runOnce(loaded, algorithm); });
}

} // namespace

class DynamicProgrammingTest : public QObject {
    Q_OBJECT

private slots:
    void equalsBruteForceOnSubsets() {
        for (int seed = 1; seed <= 40; ++seed) {
            const int size = 1 + (seed % 11);
            for (const char* form :
                 {"knapsack:n=%1,range=30,correlation=none,seed=%2", "knapsack:n=%1,range=1e12,seed=%2",
                  "two-machines:n=%1,max-time=9,seed=%2", "two-machines:n=%1,max-time=1e12,seed=%2"}) {
                const LoadedInstance loaded = loadInstance({.text = QString(form).arg(size).arg(seed)});
                QVERIFY2(bothFormsReach(loaded, bestSubset(*loaded.instance, size)), qPrintable(loaded.name));
            }
        }
    }

    void equalsBruteForceOnTours() {
        for (int seed = 1; seed <= 20; ++seed) {
            const int size = 3 + (seed % 5);
            for (const char* form : {"tsp:n=%1,seed=%2", "tsp:n=%1,seed=%2,distances=asymmetric",
                                     "hamiltonian-path:n=%1,seed=%2,distances=asymmetric"}) {
                const LoadedInstance loaded = loadInstance({.text = QString(form).arg(size).arg(seed)});
                Solution tour = SolutionSpace::decode(firstNumbers(size));
                double best = infinity;
                do {
                    best = std::min(best, loaded.instance->check(tour).objective);
                } while (std::ranges::next_permutation(tour.items).found);
                QVERIFY2(bothFormsReach(loaded, best), qPrintable(loaded.name));
            }
        }
    }

    void machinesUseTheBestOrder() {
        // By hand: job 3 and then job 1 on one machine, job 2 on the other: 4·1 + 1·4 + 2·2.5.
        const LoadedInstance loaded = instanceFromText("Plan\njob;weight;time\na;1;3\nb;2;2,5\nc;4;1\n");
        QCOMPARE(loaded.instance->check({{1, 3}}).objective, 13);
        QVERIFY(bothFormsReach(loaded, 13));
        QCOMPARE(textOf(*instanceFromText(textOf(*loaded.instance)).instance),
                 "time,weight\n3,1\n2.5,2\n1,4\n");
    }

    void doubtfulJobsAreRefused() {
        for (const auto& [rows, message] : {std::pair{"time,weight\n3,1\n#N/A,5\n", "line 3"},
                                            {"time,weight\n\"1,200\",4\n", "thousands"},
                                            {"time;weight\n1.200;2,5\n", "thousands"},
                                            {"time,weight\n", "rows after the header"}}) {
            const QString complaint = complaintOf([text = rows] { instanceFromText(text); });
            VERIFY_CONTAINS(complaint, message);
        }
    }

    void equalsDijkstra() {
        Random random(1);
        for (int round = 0; round < 80; ++round) {
            // With loops, parallel arcs, cycles of no length and vertices out of reach.
            const int vertices = 1 + random.below(9);
            const int arcs = random.below(3 * vertices);
            QString text = QStringLiteral("c test\np sp %1 %2\n").arg(vertices).arg(arcs);
            text += round % 2 == 0 ? QStringLiteral("s all\n")
                                   : QStringLiteral("s %1\n").arg(1 + random.below(vertices));
            for (int arc = 0; arc < arcs; ++arc) {
                text += QStringLiteral("a %1 %2 %3\n")
                            .arg(1 + random.below(vertices))
                            .arg(1 + random.below(vertices))
                            .arg(random.below(6) / 2.0);
            }
            const LoadedInstance loaded = instanceFromText(text.toStdString());
            double sum = 0;
            for (const std::int64_t distance : instanceAs<ShortestPaths>(loaded)->exactDistances([] {})) {
                sum += distance == ShortestPaths::unreached ? 0 : static_cast<double>(distance);
            }
            sum /= loaded.instance->scale().integral ? 1 : 10;
            QVERIFY2(bothFormsReach(loaded, sum), qPrintable(text));
            QCOMPARE(runOnce(instanceFromText(textOf(*loaded.instance)), "auto").objective, sum);
        }
    }

    void pathsAreChecked() {
        const std::string text = "p sp 4 4\na 1 2 5\na 2 3 1\na 3 2 1\na 1 3 9\n";
        const auto paths = instanceFromText(text).instance;
        QCOMPARE(paths->check({{0, 1, 2, 0}}).objective, 11);
        QCOMPARE(paths->check({{0, 3, 1, 0}}).objective, 19);
        for (const Items& wrong : {Items{0, 3, 2, 0}, Items{0, 1, 0, 0}, Items{0, 1, 2, 3}}) {
            QVERIFY(!paths->check({wrong}).feasible());
        }
        QCOMPARE(runOnce(instanceFromText(text, "shortest-path"), "dp").objective, 11);
        QCOMPARE(runOnce(instanceFromText(text, {}, "dimacs-sp-all"), "dp").objective, 13);
    }

    void recoversSolutionsFromThinnedStages() {
        const LoadedInstance loaded = loadInstance({.text = "knapsack:n=330,range=1000"});
        const RunResult run = runOnce(loaded, "dp");
        QVERIFY(run.measure("states") > 1.2e7);
        QCOMPARE(run.objective, loaded.instance->bestPossible());
    }

    void meanIterationsAreUnderTheBound() {
        for (const char* text :
             {"knapsack:n=12,range=20", "tsp:n=7", "shortest-path:n=12", "two-machines:n=10,max-time=20"}) {
            const auto outcome = outcomeOf(text, "dp-ea", "runs=40");
            const CompletionTimes times = CompletionTimes::of(*outcome);
            QVERIFY(times.mean > times.dpTransitions && times.mean < times.bound);
            const auto picture = tablePictureOf(*outcome->frames.back());
            QCOMPARE(picture->finalStates, picture->finished->picture.states);
            QCOMPARE(picture->shades, picture->finished->picture.shades);
        }
        // Stages of 1, 2 and 3 states: 2·1·2·H(2) + 2·2·2·H(3).
        VERIFY_NEAR(
            runOnce(instanceFromText("2 5\n1 2\n1 2\n", "knapsack"), "dp-ea").measure("iteration_bound"),
            6 + (8 * 11.0 / 6), 1e-9);
    }

    void schemesKeepTheirGuarantee() {
        for (int seed = 1; seed <= 3; ++seed) {
            for (const char* form : {"knapsack:n=12,range=1e12,correlation=strong,seed=%1",
                                     "two-machines:n=12,max-time=1e12,seed=%1"}) {
                const LoadedInstance loaded = loadInstance({.text = QString(form).arg(seed)});
                const ApproximationStudy study =
                    ApproximationStudy::make({.instance = loaded}, {{"epsilons", "0.01,0.1,0.5"}}, {});
                QCOMPARE(study.reference, bestSubset(*loaded.instance, 12));
                for (const std::vector<double>& row : study.table.rows) {
                    QVERIFY(row[ApproximationStudy::FptasRatio] <= row[ApproximationStudy::Guarantee]);
                    QCOMPARE(row[ApproximationStudy::FprasWithin], 1);
                    QCOMPARE(row[ApproximationStudy::FprasSettled], 1);
                }
                QVERIFY(study.table.rows.back()[ApproximationStudy::FptasStates] <
                        study.table.rows.front()[ApproximationStudy::FptasStates] / 2);
            }
        }
    }

    void trimmingWorksWhereTheTableCannotBeBuilt() {
        const LoadedInstance loaded = loadInstance({.text = "knapsack:n=50,range=1e12"});
        VERIFY_CONTAINS(refusal(loaded, "dp"), "fptas");
        const double optimum = loaded.instance->bestPossible().value_or(0);
        const RunResult run = runToEnd(experimentOf(loaded, "fptas", "epsilon=0.5"))->runs.front();
        QVERIFY(run.objective <= optimum && 1.5 * run.objective >= optimum && run.bound >= optimum);
    }

    void refusesWhatCannotBeExactOrFit() {
        VERIFY_CONTAINS(refusal(loadInstance({.text = "tsp:n=52"}), "dp"), "5.7e+16 states");
        VERIFY_CONTAINS(refusal(loadInstance({.text = "tsp:n=3000"}), "dp-ea"), "Use auto instead");
        VERIFY_CONTAINS(refusal(instanceFromText("2 5\n0.1234567890123456 2\n1 2\n", "knapsack"), "dp"),
                        "could not be exact");
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 loadInstance({.text = "two-machines:max-time=1e12,max-weight=1e12"}));
    }

    void reachesPublishedOptima() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const QString file :
             {"knapsack/f1_l-d_kp_10_269", "knapsack/f5_l-d_kp_15_375", "knapsack/knapPI_3_500_1000_1",
              "tsp/burma14.tsp", "tsp/ulysses16.tsp", "tsp/gr17.tsp", "tsp/br17.atsp"}) {
            VERIFY_NEAR(outcomeOf(sharedPath("data/" + file), "dp")->runs.front().objective,
                        publishedValue(file), 1e-3);
        }
    }
};

const bool dynamicProgrammingTestAdded = addSuite<DynamicProgrammingTest>();

} // namespace evoscope::test

#include "dynamic_programming_test.moc"
