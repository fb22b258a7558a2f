#include "core/experiment/results/followed_levels.h"
#include "core/experiment/results/level_track.h"
#include "core/experiment/results/repetition.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/workbenches.h"

namespace evoscope::test {
namespace {

/// What differs from a run that records these thresholds from the start, or nothing.
QString differenceFromRecording(const Snapshot& snapshot, Experiment experiment,
                                const std::vector<double>& thresholds) {
    QStringList items;
    std::ranges::for_each(thresholds, [&items](double own) { items << QString::number(own, 'g', 17); });
    experiment.settings["levels"] = items.join(u',');
    const auto recorded = runToEnd(experiment, {.theory = TheoryScope::None});
    const Snapshot derived = atLevels(snapshot, recorded->about().levels);
    for (std::size_t index = 0; index < recorded->frames.size(); ++index) {
        const Frame& own = *derived.frames.at(index);
        const Frame& wanted = *recorded->frames[index];
        if (std::tie(own.mean, own.standardError, *own.present, *own.reached) !=
            std::tie(wanted.mean, wanted.standardError, *wanted.present, *wanted.reached)) {
            return QStringLiteral("iteration %1 at %2").arg(index).arg(items.join(u','));
        }
    }
    for (std::size_t level = 0; level < derived.arrivals.size(); ++level) {
        const Arrivals& wanted = recorded->arrivals[level];
        if (derived.arrivals[level].runs != wanted.runs ||
            (wanted.runs > 0 && !(std::abs(derived.arrivals[level].mean - wanted.mean) < 1e-9))) {
            return QStringLiteral("arrivals at level %1").arg(level + 1);
        }
    }
    return {};
}

} // namespace

class AnyThresholdTest : public QObject {
    Q_OBJECT

private slots:
    void aThresholdChosenLaterHasTheCurveOfOneRecorded_data() {
        QTest::addColumn<QString>("instance");
        QTest::addColumn<QString>("algorithm");
        QTest::addColumn<QString>("settings");
        QTest::addColumn<bool>("needsRepeating");
        QTest::newRow("few whole values")
            << "random-cover:rows=40,columns=100,density=0.1" << "ganp" << "population=10" << false;
        QTest::newRow("infeasible ones")
            << "knapsack:n=30" << "steady-ga" << "encoding=binary population=10" << false;
        QTest::newRow("many whole values") << "tsp:n=40" << "ga" << "population=40 crossover=order" << true;
        QTest::newRow("fractions") << "nk:n=40,k=4" << "ga" << "population=40" << true;
    }

    void aThresholdChosenLaterHasTheCurveOfOneRecorded() {
        QFETCH(const QString, instance);
        QFETCH(const QString, algorithm);
        QFETCH(const QString, settings);
        QFETCH(const bool, needsRepeating);
        const Trial trial = trialOf(experimentOf(instance, algorithm, settings + " runs=8 iterations=30"));
        const Levels followed = followedLevels(trial.snapshot->about(), {trial});
        QVERIFY(followed.count() >= 8 && followed.count() <= 40);
        QCOMPARE(differenceFromRecording(*trial.snapshot, trial.experiment, followed.thresholds()), "");

        Random random(5);
        std::vector<double> thresholds{-1e300, 1e300, trial.snapshot->runs.front().objective};
        for (int count = 0; count < 20; ++count) {
            const double own = std::lerp(followed.thresholds().front(), followed.thresholds().back(),
                                         random.below(997) / 997.0);
            thresholds.push_back(trial.snapshot->about().scale.integral ? std::round(own) : own);
        }
        std::erase_if(thresholds, [](double own) { return std::isnan(own); });
        const auto known = repeatWithLevels(trial.snapshot, thresholds);
        QCOMPARE(known != trial.snapshot, needsRepeating);
        QCOMPARE(differenceFromRecording(*known, trial.experiment, thresholds), "");
    }

    void followedLevelsEndAtTheBestValueAndTellTheLastOnesApart() {
        const Trial trial = trialOf(
            experimentOf("random-cover:rows=200,columns=1000,density=0.05", "ganp", "iterations=600"));
        const Levels followed = followedLevels(trial.snapshot->about(), {trial});
        const double best = trial.snapshot->runs.front().objective;
        QCOMPARE(followed.threshold(followed.count()), best);
        QCOMPARE(followed.threshold(followed.count() - 1), best + 1);
        QVERIFY(LevelTrack(*trial.snapshot, followed.threshold(1))
                    .measuredAt(*trial.snapshot->frames.front())
                    .mean >= 0.5);
    }

    void runsThatTheClockOrTheUserEndedAreRepeatedExactly() {
        const Experiment timed = experimentOf("nk:n=40,k=4", "ga", "population=60 runs=4 time-limit=0.03");
        Runner stopped(experimentOf("nk:n=40,k=4", "ga", "population=60 runs=4 iterations=1e9"),
                       optionsToRepeat({}));
        while (stopped.snapshot()->iteration < 5) {
            stopped.wait(0.001);
        }
        stopped.stop();
        for (const auto& snapshot : {trialOf(timed).snapshot, stopped.wait()}) {
            QVERIFY(!LevelTrack(*snapshot, 0.512345).isKnown());
            QVERIFY(LevelTrack(*repeatWithLevels(snapshot, {0.512345}), 0.512345).isKnown());
        }
    }

    void runsThatTheSeedNoLongerGivesAreNotPassedOff() {
        Snapshot snapshot = *trialOf(experimentOf("nk:n=40,k=4", "ga", "runs=4 iterations=5")).snapshot;
        snapshot.runs.back().objective += 0.01;
        QVERIFY_THROWS_EXCEPTION(Error,
                                 repeatWithLevels(std::make_shared<const Snapshot>(snapshot), {0.512345}));
    }

    void boundsBetweenRecordedLevelsHoldForTheExactCurve() {
        const Trial few = trialOf(experimentOf("onemax:n=12", "es", "runs=2 iterations=40 levels=6,10"));
        const Trial all = trialOf(experimentOf("onemax:n=12", "es", "runs=2 iterations=40"));
        for (const double threshold : {7.0, 8.5, 9.5}) {
            for (const auto& frame : few.snapshot->frames) {
                const LevelBounds bounds = LevelTrack(*few.snapshot, threshold).boundsAt(*frame);
                const double exact = (*all.snapshot->frameAt(frame->iteration)
                                           .exact)[static_cast<int>(std::ceil(threshold)) - 1];
                QVERIFY(bounds.lower <= exact + 1e-12 && exact <= bounds.upper + 1e-12);
            }
        }
        QCOMPARE(LevelTrack(*all.snapshot, 8.5).recordedLevel(), 9);
    }

    void spreadsDoNotDependOnTheThreads() {
        const Experiment experiment = experimentOf("nk:n=40,k=4", "ga", "population=30 runs=9 iterations=20");
        const auto tableWith = [&experiment](int threads) {
            const auto snapshot =
                runToEnd(experiment, {.threads = threads, .recording = Recording{.full = true}});
            return allTablesOf(std::make_shared<const Snapshot>(
                                   atLevels(*snapshot, snapshot->about().levels.at({0.5, 0.55, 0.6, 0.65}))),
                               false);
        };
        QVERIFY(tableWith(1) == tableWith(4));
    }
};

const bool anyThresholdTestAdded = addSuite<AnyThresholdTest>();

} // namespace evoscope::test

#include "any_threshold_test.moc"
