#include "core/experiment/output/history_csv.h"
#include "core/experiment/output/summary.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QBuffer>

namespace evoscope::test {
namespace {

/// In milliseconds. Sanitizers make everything slow.
constexpr int patience = 120000;

/// All of an outcome but its times.
QByteArray fingerprintOf(const std::shared_ptr<const Snapshot>& snapshot) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeLevelsCsv(buffer, {{.snapshot = snapshot}});
    writeConvergenceCsv(buffer, {{.snapshot = snapshot}});
    QTextStream text(&buffer);
    for (const RunResult& run : snapshot->runs) {
        text << run.seed << ' ' << run.iterations << ' ' << run.evaluations << ' ' << run.iterationsToBest;
        for (const int item : run.solution->items) {
            text << ' ' << item;
        }
    }
    text.flush();
    return buffer.data();
}

} // namespace

class RunnerTest : public QObject {
    Q_OBJECT

private slots:
    void theTheoryDoesNotDependOnThreadsOrPace() {
        const Experiment experiment =
            experimentOf("onemax:n=12", "steady-ga", "population=5 iterations=60 runs=4");
        const auto quick = runToEnd(experiment, {.threads = 1, .theory = TheoryScope::All});
        const auto paced = runToEnd(experiment, {.threads = 3, .theory = TheoryScope::All, .pace = 600});
        QVERIFY(!paced->theoryPending);
        QCOMPARE(paced->runningTimes->back().upper, quick->runningTimes->back().upper);
        QVERIFY(std::ranges::equal(quick->frames, paced->frames, [](const auto& first, const auto& second) {
            return *first->bandLower == *second->bandLower && *first->presentUpper == *second->presentUpper;
        }));
    }

    void aPausedExperimentGetsItsBand() {
        Runner runner(experimentOf("onemax:n=12", "ga"), {.theory = TheoryScope::All, .startPaused = true});
        runner.step();
        QTRY_VERIFY(runner.snapshot()->frames.size() == 2 && runner.snapshot()->frames.back()->bandLower);
    }

    void threadsPaceAndStepsDoNotChangeTheResult_data() {
        QTest::addColumn<QString>("instance");
        QTest::addColumn<QString>("algorithm");
        QTest::addColumn<QString>("settings");
        QTest::newRow("ga") << "onemax:n=40" << "ga" << "population=10 iterations=80";
        QTest::newRow("target") << "onemax:n=20" << "ga"
                                << "population=10 tournament=4 target=20 iterations=300";
        QTest::newRow("evaluations") << "triangles" << "ga"
                                     << "population=10 crossover=uniform evaluations=555";
        QTest::newRow("restarts") << "balas" << "es" << "restart=stagnation restart-after=9 stagnation=60";
        QTest::newRow("thinned") << "onemax:n=2000" << "es" << "iterations=1237";
        QTest::newRow("ganp") << "random-cover:rows=40,columns=150,density=0.1" << "ganp"
                              << "population=15 iterations=80";
    }

    void threadsPaceAndStepsDoNotChangeTheResult() {
        QFETCH(const QString, instance);
        QFETCH(const QString, algorithm);
        QFETCH(const QString, settings);
        const Experiment experiment = experimentOf(instance, algorithm, settings + " runs=7 seed=5");
        const QByteArray expected = fingerprintOf(runToEnd(experiment, {.threads = 1}));
        QVERIFY(fingerprintOf(runToEnd(experiment, {.threads = 5, .refreshSeconds = 1e-6})) == expected);

        Runner runner(experiment, {.threads = 3, .startPaused = true, .pace = 5000});
        for (int step = 0; step < 3; ++step) {
            runner.step();
        }
        QTRY_VERIFY_WITH_TIMEOUT(runner.snapshot()->phase == Snapshot::Phase::Paused &&
                                     runner.snapshot()->iteration == 3,
                                 patience);
        runner.resume();
        QVERIFY(fingerprintOf(runner.wait()) == expected);
        QVERIFY(fingerprintOf(outcomeOf(instance, algorithm, settings + " runs=7 seed=6")) != expected);
    }

    void eachLimitEndsARun() {
        const auto end = [](const QString& settings) {
            return outcomeOf("onemax:n=50", "ga", settings)->runs.front();
        };
        QCOMPARE(end("").iterations, 1000);
        QCOMPARE(end("iterations=0").evaluations, 100);
        for (const int limit : {1, 50, 100, 1234}) {
            QCOMPARE(end("evaluations=" + QString::number(limit)).evaluations, limit);
        }
        const RunResult timed = end("time-limit=0.02");
        QVERIFY(timed.stopReason == StopReason::Time && timed.seconds >= 0.02);
        QCOMPARE(end("time-limit=0").evaluations, 1);
        const RunResult reached = end("target=40");
        QVERIFY(reached.stopReason == StopReason::Target && reached.objective >= 40 &&
                reached.iterations == reached.iterationsToBest);
        const RunResult stuck = end("stagnation=25");
        QCOMPARE(stuck.stopReason, StopReason::Stagnation);
        QCOMPARE(stuck.iterations, stuck.iterationsToBest + 25);
    }

    void aRestartDrawsANewPopulationAndKeepsTheBest() {
        const auto outcome =
            outcomeOf("onemax:n=30", "ga", "init=zeros restart=periodic restart-after=9 iterations=30");
        QCOMPARE(outcome->runs.front().restarts, 3);
        for (const auto& frame : outcome->frames) {
            QCOMPARE(frame->populationMean == 0, frame->iteration % 10 == 0);
        }
        QVERIFY(outcome->runs.front().objective > 5);
    }

    void aPauseHoldsAllRunsAtOneIteration() {
        Runner runner(experimentOf("onemax", "ga", "runs=6 iterations=1e12"), {.threads = 3});
        QTRY_VERIFY_WITH_TIMEOUT(runner.snapshot()->iteration > 5, patience);
        runner.pause();
        QTRY_COMPARE_WITH_TIMEOUT(runner.snapshot()->phase, Snapshot::Phase::Paused, patience);
        const auto paused = runner.snapshot();
        QVERIFY(std::ranges::all_of(
            paused->runs, [&](const RunResult& run) { return run.iterations == paused->iteration; }));
        runner.stop();
        QCOMPARE(runner.wait()->phase, Snapshot::Phase::Stopped);
        QCOMPARE(runner.wait()->frames.back()->iteration, paused->iteration);
    }

    void stoppingAtAnyMomentKeepsCheckedSolutions() {
        const Experiment experiment =
            experimentOf("random-cover:rows=40,columns=150,density=0.1", "ganp", "runs=5 iterations=1e12");
        for (int delay = 0; delay < 40; ++delay) {
            Runner runner(experiment, {.threads = 3});
            runner.wait(delay * delay * 2e-5);
            runner.stop();
            const auto outcome = runner.wait();
            QCOMPARE(outcome->phase, Snapshot::Phase::Stopped);
            for (const RunResult& run : outcome->runs) {
                QCOMPARE(experiment.instance.instance->check(*run.solution).objective, run.objective);
                QVERIFY(outcome->frames.empty() || outcome->frames.back()->iteration <= run.iterations);
            }
            const Runner abandoned(experiment);
        }
    }

    void longHistoriesAreThinnedAndSaySo() {
        const auto outcome = outcomeOf("onemax:n=200", "es", "iterations=300001");
        QVERIFY(outcome->frames.size() < 7000);
        QCOMPARE(outcome->frames.back()->iteration, 300001);
        VERIFY_CONTAINS(thinningNote(*outcome), "up to 4096");
        QCOMPARE(thinningNote(*outcomeOf("onemax:n=200", "es", "iterations=4096")), "");
    }

    void framesHoldTheBestSolutionOfTheirTime() {
        const auto outcome =
            outcomeOf("triangles:k=20", "ga", "population=4 runs=5 iterations=40 init=zeros");
        for (const auto& frame : outcome->frames) {
            QCOMPARE(outcome->setup->instance.instance->check(*frame->bestSolution).objective, frame->best);
        }
        QVERIFY(outcome->frames.back()->best < outcome->frames.front()->best);
    }
};

const bool runnerTestAdded = addSuite<RunnerTest>();

} // namespace evoscope::test

#include "runner_test.moc"
