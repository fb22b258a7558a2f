#include "core/base/binomial.h"
#include "core/experiment/output/running_times.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/operators/mutation.h"
#include "tests/support/fixtures.h"
#include "tests/support/statistics.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

double meanEvaluationsToOptimum(const QString& instance, const QString& algorithm, const QString& settings) {
    const auto outcome = runToEnd(experimentOf(instance, algorithm, settings + " target=optimum levels=1"),
                                  {.theory = TheoryScope::None});
    MeanOfKnown mean;
    for (const RunResult& run : outcome->runs) {
        mean.add(run.stopReason == StopReason::Target ? static_cast<double>(run.evaluationsToBest)
                                                      : infinity);
    }
    return mean.value();
}

/// The chance that heavy-tailed mutation flips one given set of bits.
double heavyChance(int length, int flips, double exponent) {
    double total = 0;
    double chance = 0;
    for (int strength = 1; 2 * strength <= length; ++strength) {
        const double rate = 1.0 * strength / length;
        total += std::pow(strength, -exponent);
        chance += std::pow(strength, -exponent) * std::pow(rate, flips) * std::pow(1 - rate, length - flips);
    }
    return chance / total;
}

} // namespace

class TextbookTest : public QObject {
    Q_OBJECT

private slots:

    /// A run's deviation is below 0.5 of the mean, so 3% is more than four standard errors of 5,000 runs.
    void theOnePlusOneEaTakesItsKnownTimeOnLeadingOnes() {
        constexpr int n = 20;
        for (const double p : {1.0 / n, 0.1}) {
            const double expected = (std::pow(1 - p, 1 - n) - (1 - p)) / (2 * p * p);
            const double mutations = meanEvaluationsToOptimum("leading-ones:n=20", "one-plus-one",
                                                              "runs=5000 mutation-rate=" + plainNumber(p)) -
                                     1;
            VERIFY_NEAR(mutations / expected, 1, 0.03);
        }
    }

    /// From zeros it is the coupon collector: n times the harmonic number.
    void randomisedLocalSearchCollectsCoupons() {
        double expected = 1;
        for (int missing = 1; missing <= 20; ++missing) {
            expected += 20.0 / missing;
        }
        VERIFY_NEAR(meanEvaluationsToOptimum("onemax:n=20", "rls", "init=zeros runs=4000") / expected, 1,
                    0.025);
    }

    void randomSearchWaitsForOneIn2ToTheN() {
        VERIFY_NEAR(meanEvaluationsToOptimum("onemax:n=7", "random-search", "runs=4000") / 128, 1, 0.07);
    }

    /// Nearly all the time is the wait for the jump, whose chance is known. 200 runs have an error of 7%.
    void heavyTailedMutationBeatsOneOverNOnJump() {
        const double usual = meanEvaluationsToOptimum("jump:n=14,k=4", "one-plus-one", "runs=200");
        const double heavy =
            meanEvaluationsToOptimum("jump:n=14,k=4", "one-plus-one", "runs=200 mutation=heavy-tailed");
        VERIFY_NEAR(usual * std::pow(1.0 / 14, 4) * std::pow(13.0 / 14, 10), 1, 0.28);
        VERIFY_NEAR(heavy * heavyChance(14, 4, 1.5), 1, 0.28);
        QVERIFY(heavy < usual / 2.5);
    }

    void theLambdaGaGrowsAboutLinearlyOnOneMax() {
        const auto perBit = [](const QString& algorithm, int n) {
            return meanEvaluationsToOptimum(QStringLiteral("onemax:n=%1").arg(n), algorithm, "runs=30") / n;
        };
        // Over this range n ln n grows by 1.67 for each bit.
        VERIFY_NEAR(perBit("lambda-ga", 3200) / perBit("lambda-ga", 100), 1.1, 0.15);
        QVERIFY(perBit("one-plus-one", 3200) > 1.5 * perBit("lambda-ga", 3200));
    }

    /// With the better of two selected and no margin, the next generation is two copies of it.
    void umdaSamplesWhatItSelected() {
        const auto outcome = outcomeOf("onemax:n=40", "umda", "population=2 margin=0 iterations=1 runs=20");
        QCOMPARE(outcome->frames.back()->populationMean, outcome->frames.front()->meanBest);
        QVERIFY(meanEvaluationsToOptimum("onemax:n=100", "umda", "runs=10") < 4000);
    }

    /// At a fixed temperature T each bit of OneMax is 1 with the chance 1 / (1 + exp(-1/T)).
    void annealingHasBoltzmannsDistribution() {
        const auto outcome =
            outcomeOf("onemax:n=50", "annealing",
                      "start-temperature=0.7 end-temperature=0.7 cooling=100 iterations=20 runs=1000");
        VERIFY_NEAR(outcome->frames.back()->populationMean / 50, 1 / (1 + std::exp(-1 / 0.7)), 0.008);
    }

    /// The best flip is back towards the optimum, but it is tabu until four more moves have been made.
    void tabuSearchLeavesTheOptimumByItsTenure() {
        const auto outcome = outcomeOf("onemax:n=20", "tabu", "tenure=4 iterations=80");
        const auto [lowest, highest] = std::ranges::minmax(
            std::span(outcome->frames).last(30), {}, [](const auto& frame) { return frame->populationMean; });
        QCOMPARE(lowest->populationMean, 15.0);
        QCOMPARE(highest->populationMean, 20.0);
    }

    void theWalksReachOptimaWithEveryKindOfMove() {
        for (const QString instance :
             {"knapsack:n=12", "tsp:n=8", "bin-packing:n=10", "independent-set:n=14", "p-median:n=12,p=3"}) {
            const double optimum =
                outcomeOf(instance, instance.startsWith(u"tsp") ? "auto" : "mip")->runs.front().objective;
            for (const QString algorithm : {"annealing", "tabu"}) {
                QCOMPARE(outcomeOf(instance, algorithm, "evaluations=20000")->runs.front().objective,
                         optimum);
            }
        }
    }

    void drawnCountsAreBinomial() {
        Random random(5);
        for (const auto& [trials, success] : {std::pair{10, 0.3},
                                              {1, 0.5},
                                              {2000, 0.45},
                                              {1'000'000, 2e-6},
                                              {300, 0.99},
                                              {7, 1.0},
                                              {7, 0.0}}) {
            const IntegerDistribution law = binomial(trials, success, 1e-12);
            std::vector<int> counts(law.probabilities.size());
            for (int draw = 0; draw < 20000; ++draw) {
                ++counts.at(drawBinomial(trials, success, random) - law.first);
            }
            QVERIFY2(fitsDistribution(counts, law.probabilities), qPrintable(QString::number(trials)));
        }
    }

    void heavyTailedSitesAndKernelFollowTheLaw() {
        constexpr int length = 7;
        const Settings settings(MutationLaw::parameters(),
                                {{"mutation", "heavy-tailed"}, {"mutation-exponent", "1.2"}});
        std::vector<double> chances(1U << length);
        chances.front() = 1;
        reproductionOf(settings, length).mutation.apply(chances);
        for (unsigned flips = 0; flips < chances.size(); ++flips) {
            VERIFY_NEAR(chances[flips], heavyChance(length, std::popcount(flips), 1.2), 1e-15);
        }
        MutationSites sites(MutationLaw::from(settings, length));
        Random random(3);
        std::vector<int> counts(chances.size());
        for (int draw = 0; draw < 200'000; ++draw) {
            unsigned flips = 0;
            std::ranges::for_each(sites.draw(random), [&flips](int site) { flips |= 1U << site; });
            ++counts[flips];
        }
        QVERIFY(fitsDistribution(counts, chances));
    }

    void theBoundsHoldUnderHeavyTailedMutation() {
        for (const QString instance : {"onemax:n=24", "triangles:k=5", "jump:n=8,k=3"}) {
            constexpr int runs = 1500;
            const auto outcome = boundedOutcomeOf(
                instance, "ga", "mutation=heavy-tailed population=6 elitism=1 iterations=25 runs=1500");
            for (const auto& frame : outcome->frames) {
                for (int level = 1; level <= outcome->about().levels.count(); ++level) {
                    const LevelBounds bounds = outcome->boundsAt(*frame, level);
                    QVERIFY(frame->mean[level - 1] >= bounds.lower - samplingError(bounds.lower, runs));
                    QVERIFY(frame->mean[level - 1] <= bounds.upper + samplingError(bounds.upper, runs));
                }
            }
        }
    }
};

const bool textbookTestAdded = addSuite<TextbookTest>();

} // namespace evoscope::test

#include "textbook_test.moc"
