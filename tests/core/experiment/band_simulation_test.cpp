#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/studies/prediction.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

/// Within sampling error. A bound that has no value says nothing.
bool fitsBand(double lower, double value, double upper, int runs) {
    return !(value < lower - samplingError(lower, runs)) && !(value > upper + samplingError(upper, runs));
}

} // namespace

class BandSimulationTest : public QObject {
    Q_OBJECT

private slots:
    void meansStayInside() {
        constexpr int runs = 1000;
        for (const auto& [instance, own] : {std::pair{"onemax:n=16", "init=zeros"},
                                            {"triangles:k=4", "mutation=point"},
                                            {"balas:n=10", ""},
                                            {"nk:n=8", ""},
                                            {"jump:n=8,k=2", ""},
                                            {"onemax:n=8", "bounds=blocks block-keep=7/8 block-gain=1/8"},
                                            {"knapsack:n=8", "encoding=binary"},
                                            {"vertex-cover:n=8", "encoding=binary"}}) {
            for (const auto& [algorithm, scheme] : {std::pair{"ga", "population=8 tournament=3"},
                                                    {"ga", "population=6 elitism=2"},
                                                    {"steady-ga", "population=5"},
                                                    {"es", "population=3 offspring=4 start-sample=6"},
                                                    {"es", "population=2 offspring=7 survival=comma"},
                                                    {"es", ""}}) {
                const QString settings =
                    QStringLiteral("%1 %2 iterations=25 runs=%3").arg(own, scheme).arg(runs);
                const auto outcome = boundedOutcomeOf(instance, algorithm, settings);
                for (const auto& frame : outcome->frames) {
                    for (int level = 1; level <= outcome->setup->levels.count(); ++level) {
                        const LevelBounds bounds = outcome->boundsAt(*frame, level);
                        QVERIFY2(bounds.lower >= 0 && bounds.presentLower >= 0 &&
                                     fitsBand(bounds.lower, frame->mean[level - 1], bounds.upper, runs) &&
                                     fitsBand(bounds.presentLower, frame->present->at(level - 1),
                                              bounds.presentUpper, runs),
                                 qPrintable(settings + u' ' + algorithm + u' ' + instance));
                    }
                }
            }
        }
    }

    void meanTimesStayInside() {
        for (const auto& [instance, algorithm, settings] :
             {std::tuple{"onemax:n=16", "steady-ga", "population=6 target=16"},
              {"onemax:n=16", "es", "offspring=3 target=16"},
              {"leading-ones:n=8", "ga", "population=5 elitism=1 target=8"},
              {"jump:n=7,k=2", "es", "population=3 offspring=5 iterations=3000"}}) {
            const auto outcome = boundedOutcomeOf(instance, algorithm, QString(settings) + " runs=1000");
            for (int level = 1; level <= outcome->setup->levels.count(); ++level) {
                const TimeToLevel time = TimeToLevel::of(*outcome, level);
                const double tolerance = (4.5 * time.standardError) + 0.01;
                QVERIFY2(time.mean >= time.bounds.lower - tolerance &&
                             time.mean <= time.bounds.upper + tolerance,
                         instance);
            }
        }
    }

    void theMeasuredTimeIsThatOfTheRuns() {
        const auto outcome =
            boundedOutcomeOf("onemax:n=12", "es", "population=2 offspring=3 target=12 runs=50");
        MeanOfKnown iterations;
        MeanOfKnown evaluations;
        for (const RunResult& run : outcome->runs) {
            iterations.add(static_cast<double>(run.iterations));
            evaluations.add(static_cast<double>(run.evaluations));
        }
        const TimeToLevel time = TimeToLevel::of(*outcome, 12);
        VERIFY_NEAR(time.mean, iterations.value(), 1e-9);
        VERIFY_NEAR(time.inEvaluations(certain(outcome->setup->theory.population)).mean, evaluations.value(),
                    1e-9);

        const auto brief = boundedOutcomeOf("onemax:n=12", "es", "iterations=30 runs=50");
        QVERIFY(TimeToLevel::of(*brief, 12).runs > 0 && std::isnan(TimeToLevel::of(*brief, 12).mean));
        QVERIFY(!boundedOutcomeOf("onemax", "es", "restart=periodic iterations=3")->runningTimes);
    }

    void aTargetEndsTheSharesButNotThePresenceUpToIt() {
        const auto outcome =
            boundedOutcomeOf("onemax:n=12", "es", "population=2 offspring=3 target=10 runs=50");
        const Frame& last = *outcome->frames.back();
        QVERIFY(last.iteration > outcome->undisturbedUntil);
        QVERIFY(std::isnan(outcome->boundsAt(last, 10).lower) &&
                outcome->boundsAt(last, 10).presentLower > 0.5);
        QVERIFY(std::isnan(outcome->boundsAt(last, 11).presentLower));
    }

    void aPredictionIsTheBandOfTheRunThatItProposes() {
        const Experiment base = experimentOf("onemax:n=14", "ga", "population=12 iterations=30");
        const Prediction prediction = predict(base, "mutation-rate", {}, 2, {});
        QVERIFY(prediction.isComplete() && prediction.points.size() >= 15);
        constexpr auto share = Prediction::Measure::Share;
        const int level = prediction.suggestLevel(share);
        const Prediction::Point& best = prediction.best(share, level);
        QVERIFY(best.x > prediction.leastValue && best.x < 1.0 / 14);
        VERIFY_CONTAINS(prediction.findings(share, level).join(u' '), "provably worse");
        QVERIFY(!prediction.has(Prediction::Measure::Iterations));

        const Experiment proposed = prediction.experimentAt(base, best, share, level);
        const auto outcome = runToEnd(proposed, {.theory = TheoryScope::All});
        QCOMPARE(outcome->boundsAt(*outcome->frames.back(), level).lower, best.range(share, level).lower);
        const auto measured = certain(prediction.measuredIn(proposed, *outcome, share, level));
        QCOMPARE(measured.x, best.x);
        QVERIFY(fitsBand(best.range(share, level).lower, measured.mean, best.range(share, level).upper, 100));
        Experiment other = proposed;
        other.settings["tournament"] = "3";
        QVERIFY(!prediction.measuredIn(other, *outcome, share, level));
    }

    void aPredictionSpendsEqualEvaluations() {
        const Prediction prediction =
            predict(experimentOf("onemax:n=10", "ga", "elitism=2 evaluations=100"), "population", {}, 1, {});
        // An elite of 2 needs a population of 3, and the first population must fit the limit.
        QCOMPARE((std::array{prediction.leastValue, prediction.greatestValue}), (std::array{3.0, 100.0}));
        QCOMPARE(std::ranges::find(prediction.points, 10.0, &Prediction::Point::x)->iteration, 11);
    }

    void aPredictionSaysWhatItCannotDo() {
        for (const auto& [instance, algorithm, settings, key, reason] :
             {std::tuple{"onemax", "ga", "crossover=uniform", "population", "crossover"},
              {"onemax", "es", "", "tournament", "offspring"},
              {"onemax", "ga", "restart=periodic", "population", "restarts"},
              {"nk:n=40", "ga", "", "population", "40 bits"},
              {"tsp", "ga", "", "population", "bit strings"}}) {
            const Experiment base = experimentOf(instance, algorithm, settings);
            VERIFY_CONTAINS(complaintOf([&base, along = key] { predict(base, along, {}, 1, {}); }), reason);
        }
    }
};

const bool bandSimulationAdded = addSuite<BandSimulationTest>();

} // namespace evoscope::test

#include "band_simulation_test.moc"
