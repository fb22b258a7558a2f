#include "core/experiment/output/summary.h"
#include "core/experiment/results/level_track.h"
#include "core/theory/count_curve.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/workbenches.h"

namespace evoscope::test {
namespace {

/// The chance of at least one one among so many one-bit individuals that copy random parents, by the chain of
/// their number.
double presenceUnderDrift(int size, int iterations) {
    const auto spread = [size](std::vector<double>& into, double mass, double chance) {
        const IntegerDistribution counts = binomial(size, chance, 1e-30);
        for (std::size_t index = 0; index < counts.probabilities.size(); ++index) {
            into[counts.first + index] += mass * counts.probabilities[index];
        }
    };
    std::vector<double> chances(size + 1);
    spread(chances, 1, 0.5);
    for (int iteration = 0; iteration < iterations; ++iteration) {
        const std::vector<double> before = std::exchange(chances, std::vector<double>(size + 1));
        for (int count = 0; count <= size; ++count) {
            spread(chances, before[count], 1.0 * count / size);
        }
    }
    return 1 - chances.front();
}

} // namespace

class BandEdgesTest : public QObject {
    Q_OBJECT

private slots:
    void coarseLevelsAreNoMarkovChain() {
        const QString instance = "onemax:n=12";
        const auto coarse =
            boundedOutcomeOf(instance, "one-plus-one", "bounds=enumerate levels=6,9,12 iterations=100");
        const auto fine = boundedOutcomeOf(instance, "one-plus-one", "iterations=100");
        const double truth = fine->boundsAt(*fine->frames.back(), 12).lower;
        VERIFY_NEAR(truth, 0.87, 0.01);
        const LevelBounds bounds = coarse->boundsAt(*coarse->frames.back(), 3);
        QVERIFY(!coarse->about().coverage.chain && bounds.lower < truth + 1e-9 &&
                truth < bounds.upper + 1e-9);
        // Only the top level of these takes in several numbers of ones.
        QVERIFY(boundedOutcomeOf(instance, "one-plus-one", "bounds=enumerate levels=1,2,3 iterations=1")
                    ->about()
                    .coverage.chain);
    }

    void aDriftingPopulationHasNotSettled() {
        const auto drift =
            boundedOutcomeOf("onemax:n=1", "ga", "population=80 tournament=1 mutation-rate=0 iterations=150");
        const LevelBounds exact = drift->boundsAt(*drift->frames.back(), 1);
        const double truth = presenceUnderDrift(80, 150);
        QVERIFY(truth < 0.7 && exact.presentLower <= truth + 1e-9 && exact.presentUpper >= truth - 1e-9);
        VERIFY_NEAR(exact.presentLower, truth, 2e-3);

        const auto outcome = boundedOutcomeOf(
            "onemax:n=3", "ga", "population=500 tournament=1 mutation-rate=0.0001 iterations=500");
        const LevelBounds bounds = outcome->boundsAt(*outcome->frames.back(), 3);
        QVERIFY(bounds.presentLower < 0.4 && bounds.presentUpper > 0.4);
    }

    void aSlowDriftCountsOverManyIterations() {
        const auto setup =
            prepare(experimentOf("onemax:n=1", "ga", "population=2 elitism=1 init=zeros mutation-rate=1e-13"),
                    TheoryScope::Band);
        CountCurve curve(*setup->theory.model, certain(setup->theory.population), BoundSide::Upper,
                         {.work = 1'000'000});
        QVERIFY(curve.advanceTo(100));
        // The optimum is there by then with the chance 0.095.
        QVERIFY(!curve.advanceTo(1'000'000'000'000) || curve.presence().front() > 0.095);

        const auto resting = prepare(experimentOf("onemax:n=10", "ga", "population=10"), TheoryScope::Band);
        for (const BoundSide side : {BoundSide::Lower, BoundSide::Upper}) {
            CountCurve own(*resting->theory.model, certain(resting->theory.population), side, {});
            QVERIFY(own.advanceTo(1'000'000'000) && own.settled());
        }
    }

    void anIterationThatIsCutOffLeavesTheLevelsAlone() {
        for (const auto& [algorithm, settings, cut, whole] :
             {std::tuple{"steady-ga", "population=4", 11, 10},
              {"ga", "population=4 restart=periodic restart-after=2", 15, 12},
              {"es", "population=3 offspring=5", 16, 13}}) {
            const auto last = [&, own = algorithm, common = QString(settings)](int evaluations) {
                return outcomeOf("onemax:n=8", own,
                                 common + " init=zeros mutation-rate=0.4 runs=200 evaluations=" +
                                     QString::number(evaluations))
                    ->frames.back();
            };
            QCOMPARE(last(cut)->iteration, last(whole)->iteration);
            QCOMPARE(last(cut)->mean, last(whole)->mean);
            QCOMPARE(*last(cut)->reached, *last(whole)->reached);
            QCOMPARE(last(cut)->evaluations, cut);
        }
    }

    void aThresholdFindsTheLevelOfItsValues() {
        const auto outcome =
            trialOf(experimentOf("leading-ones:n=4", "ga", "levels=0.5,1.5,2.5,3.5 runs=50 iterations=1"))
                .snapshot;
        for (const auto& [threshold, share] :
             {std::pair{1.0, 0.5}, {0.7, 0.5}, {1.2, 0.25}, {2.0, 0.25}, {4.0, 0.0625}}) {
            const LevelTrack track(*outcome, threshold);
            VERIFY_NEAR(track.boundsAt(*outcome->frames.front()).lower, share, 1e-9);
            VERIFY_NEAR(track.boundsAt(*outcome->frames.front()).upper, share, 1e-9);
            VERIFY_NEAR(track.measuredAt(*outcome->frames.front()).mean, share, samplingError(share, 5000));
        }
    }

    void aRareBadStartCountsInTheRunningTime() {
        for (const auto& [instance, settings] : {std::pair{"onemax:n=100", "population=1"},
                                                 {"onemax:n=100", "population=3 offspring=3"},
                                                 {"onemax:n=4", "population=1 start-sample=2000"},
                                                 {"onemax:n=4", "population=200"}}) {
            const auto stuck =
                boundedOutcomeOf(instance, "es", QString(settings) + " mutation-rate=0 iterations=0");
            QCOMPARE(stuck->runningTimes->front().upper, infinity);
        }
        // All 60 start at 0 with the chance 2^-60, and then wait for 10^30 iterations.
        const auto slow =
            boundedOutcomeOf("onemax:n=1", "es", "population=60 mutation-rate=1e-30 iterations=0");
        QVERIFY(slow->runningTimes->front().upper >= 0x1p-60 * 1e30);
        const auto single =
            boundedOutcomeOf("onemax:n=1", "es", "start-sample=60 mutation-rate=1e-30 iterations=0");
        VERIFY_NEAR(single->runningTimes->front().upper / (0x1p-60 * 1e30), 1, 1e-9);
        // What every run has from the start takes no time.
        const auto sure = boundedOutcomeOf(
            "triangles:k=3", "es",
            "population=2 mutation-rate=0 init=zeros bounds=enumerate levels=0 iterations=0");
        QCOMPARE(sure->runningTimes->front().upper, 0.0);
    }

    void runsThatStopEarlyAreNamed() {
        const auto outcome = outcomeOf("onemax:n=12", "ga", "population=20 runs=20 target=optimum");
        const auto first = std::ranges::min(outcome->runs, {}, &RunResult::iterations).iterations;
        VERIFY_CONTAINS(frozenRunsNote(*outcome), QStringLiteral("From iteration %1 on").arg(first));
        QCOMPARE(frozenRunsNote(*outcomeOf("onemax:n=12", "ga", "runs=3 iterations=5")), QString());
    }
};

const bool bandEdgesTestAdded = addSuite<BandEdgesTest>();

} // namespace evoscope::test

#include "band_edges_test.moc"
