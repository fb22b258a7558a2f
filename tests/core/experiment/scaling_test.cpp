#include "core/base/formula.h"
#include "core/experiment/analysis/scaling.h"
#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/results/size_series.h"
#include "core/experiment/studies/sweep.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

Scaling scalingOfSweep(const std::vector<Experiment>& bases, const QString& key, const QString& values) {
    std::vector<Trial> trials;
    for (const Experiment& experiment : sweepInstance(bases, key, {values})) {
        trials.push_back({.id = static_cast<int>(trials.size()) + 1,
                          .experiment = experiment,
                          .snapshot = runToEnd(experiment, {.theory = TheoryScope::RunningTimes,
                                                            .recording = {.full = true}})});
    }
    return Scaling::of(tabulate(trialsOfSizes(trials, bases.front().instance)), key);
}

} // namespace

class ScalingTest : public QObject {
    Q_OBJECT

private slots:

    /// Randomised local search takes n²/2 mutations on LeadingOnes.
    void theExponentOfLeadingOnesIsTwo() {
        const Scaling scaling =
            scalingOfSweep({experimentOf("leading-ones", "rls", "target=optimum runs=200")}, "n", "8;24;48");
        const Scaling::Series& series = scaling.series.front();
        for (const Scaling::Point& point : series.points) {
            VERIFY_NEAR(point.value, 1 + (point.size * point.size / 2), 2 * (point.high - point.value));
            QVERIFY(point.low < point.value && point.high < 1.15 * point.value);
        }
        VERIFY_NEAR(series.exponent, 2, 0.03 + (2 * series.exponentMargin));
        QVERIFY(series.exponentMargin < 0.06);
        QCOMPARE(scaling.caveats(), QString());
    }

    void theBoundsEncloseTheMeans() {
        const Scaling scaling =
            scalingOfSweep({experimentOf("onemax", "one-plus-one", "target=optimum runs=300"),
                            experimentOf("onemax", "es", "population=2 offspring=8 target=optimum runs=300")},
                           "n", "4..16*2");
        QCOMPARE(scaling.series.size(), 2);
        QCOMPARE(scaling.series.front().shownName, "(1+1) EA");
        for (const Scaling::Series& series : scaling.series) {
            for (const Scaling::Point& point : series.points) {
                const double slack = 2 * (point.high - point.value);
                QVERIFY(point.lowerBound <= point.value + slack && point.value - slack <= point.upperBound);
            }
        }
    }

    void unfinishedRunsAreCountedAndLeftOutOfTheFit() {
        const Scaling scaling = scalingOfSweep(
            {experimentOf("onemax", "random-search", "target=optimum evaluations=200 runs=400")}, "n",
            "2;4;8;40");
        const std::vector<Scaling::Point>& points = scaling.series.front().points;
        // Half of the runs give up at 8 bits, and the estimate is still 2^8.
        VERIFY_NEAR(points[2].finished / 400.0, 1 - std::pow(255.0 / 256, 200), 0.1);
        VERIFY_NEAR(points[2].value / 256, 1, 0.27);
        QCOMPARE(points[3].finished, 0);
        VERIFY_NEAR(points[3].low, 200 * 400 / 3.0, 100); // the rule of three
        VERIFY_NEAR(scaling.series.front().exponent, std::log2(points[1].value / points[0].value), 1e-12);
        VERIFY_CONTAINS(scaling.caveats(), "400 of 400 at n=40");
        const std::vector<double> row = scaling.table().rows.back();
        QVERIFY(std::isnan(row[4]) && row[5] == points[3].low);
    }

    void aTargetIsTheGoalOfItsRuns() {
        const Scaling scaling =
            scalingOfSweep({experimentOf("onemax", "rls", "init=zeros target=1 runs=3")}, "n", "10;20");
        QCOMPARE(scaling.series.front().points.back().value, 2.0);
        QVERIFY(scaling.hasOtherGoals && std::isnan(scaling.series.front().points.back().upperBound));
    }

    void anyParameterOfAScriptCanBeSwept() {
        const Experiment base =
            experimentOf("script:template=trap,n=8", "one-plus-one", "target=optimum runs=20");
        QVERIFY(sweepsInstance(base, "k") && !sweepsInstance(base, "seed") &&
                sweepsInstance(base, "instance.seed"));
        const std::vector<Scaling::Point> points = scalingOfSweep({base}, "k", "1..3").series.front().points;
        QVERIFY(points[0].value < points[1].value && points[1].value < points[2].value);
        VERIFY_CONTAINS(complaintOf([&] { sweep(base, "n", {"0"}); }), "expected n to be");
        VERIFY_CONTAINS(complaintOf([&] { sweep(base, "instance.q", {"1"}); }), "has no parameter");
    }

    void typedFormulasAreComputedSafely() {
        VERIFY_NEAR(valueOfFormula("e*n*ln(n)", {{"n", 100}}), 1251.815, 1e-3);
        VERIFY_NEAR(valueOfFormula("n**k / binomial(n, 2) + log2(8)", {{"n", 4}, {"k", 3}}), 64.0 / 6 + 3,
                    1e-12);
        for (const QString wrong :
             {"n log n", "m", "'a'", "os.exit()", "(function() while true do end end)()"}) {
            VERIFY_CONTAINS(complaintOf([&] { valueOfFormula(wrong, {{"n", 1}}); }), "Expected a formula");
        }
    }

    /// Programs fill in a Setup by hand, and change copies of one.
    void aSetupStaysPlain() {
        const auto prepared = prepare(experimentOf("onemax", "ga"), TheoryScope::None);
        Setup copy = *prepared;
        copy.bestKnown = 5;
        QCOMPARE(copy.reference(), 5.0);
        const Setup bare{.instance = prepared->instance, .algorithm = prepared->algorithm, .bestKnown = 7};
        QCOMPARE(bare.protocol().method, "Generational GA");
    }
};

const bool scalingTestAdded = addSuite<ScalingTest>();

} // namespace evoscope::test

#include "scaling_test.moc"
