#include "core/experiment/studies/census_study.h"
#include "core/search/local/neighbourhood.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {

class LocalOptimaTest : public QObject {
    Q_OBJECT

private slots:
    void boundsMatchTheReferenceValues() {
        const auto rows = readCsv(samplePath("reference/local_optima.csv"));
        QCOMPARE(rows.size(), 7U);
        for (const auto& row : rows) {
            const int trials = row.at("trials").toInt();
            const bool census = row.at("method") == u"schnabel";
            const OptimaBounds bounds = census ? schnabelBounds(trials, row.at("distinct").toInt(), 0.95)
                                               : firstRepeatBounds(trials, 0.95);
            QCOMPARE(bounds.lower, row.at("lower_95_one_sided").toDouble());
            if (census) {
                QCOMPARE(bounds.isotropicFrom, row.at("isotropic_95_from").toDouble());
                QCOMPARE(bounds.isotropicTo, row.at("isotropic_95_to").isEmpty()
                                                 ? infinity
                                                 : row.at("isotropic_95_to").toDouble());
            }
        }
    }

    // With no repeat, the bound is the least ν at which the product of 1 - j/ν reaches 5%.
    void manyTrialsNeitherOverflowNorLosePrecision() {
        const auto logChance = [](double optima) {
            long double total = 0;
            for (int earlier = 0; earlier < 100000; ++earlier) {
                total += std::log1p(-earlier / optima);
            }
            return total;
        };
        const double lower = schnabelLowerBound(100000, 100000, 0.95);
        QVERIFY(logChance(lower) >= std::log(0.05) && logChance(lower - 1) < std::log(0.05));
        QCOMPARE(schnabelBounds(1, 1, 0.95).lower, 1.0);
        QCOMPARE(firstRepeatBounds(2, 0.95).lower, 1.0);
    }

    void enumerationEqualsTheDefinition() {
        for (const char* text : {"nk:n=8,k=4", "max-sat:n=8", "jump:n=8", "triangles:k=2"}) {
            const auto instance = loadInstance({.text = text}).instance;
            const BitLandscape& landscape = *instance->landscape();
            const int length = landscape.length();
            const RunState run(1, unlimited, infinity, {});
            for (const int radius : {1, 2, 3}) {
                int count = 0;
                for (unsigned code = 0; code < 1U << length; ++code) {
                    bool optimal = true;
                    for (unsigned other = 0; other < 1U << length; ++other) {
                        optimal = optimal && (std::popcount(code ^ other) > radius ||
                                              landscape.fitness(bitsOf(other, length)) <=
                                                  landscape.fitness(bitsOf(code, length)));
                    }
                    QCOMPARE(isLocalOptimum(*landscape.flipState(bitsOf(code, length)), radius, run),
                             optimal);
                    count += optimal ? 1 : 0;
                }
                QCOMPARE(countLocalOptima(*landscape.table(), radius), count);
            }
        }
    }

    void localSearchFindsEveryLocalOptimumAndNothingElse() {
        for (const char* improvement : {"first", "best"}) {
            for (const char* radius : {"1", "2"}) {
                const auto outcome = runToEnd(
                    censusExperiment(experimentOf("nk:n=8,k=6", "auto"),
                                     {{"trials", "5000"}, {"improvement", improvement}, {"radius", radius}}));
                const CensusCounts counts = censusHistory(*outcome, 0.95).back().counts;
                QCOMPARE(counts.trials, 5000);
                QCOMPARE(counts.distinct, exactOptimaCount(*outcome->setup));
            }
        }
        const RunResult ascent =
            outcomeOf("onemax:n=9", "local-search", "multistart=no improvement=best radius=2 init=zeros")
                ->runs.front();
        QCOMPARE(ascent.iterationsToBest, 5);
        QCOMPARE(ascent.stopReason, StopReason::LocalOptimum);
    }

    // On triangles all optima are equally likely, which is the worst case. Of 1,000 censuses 50 may exceed
    // the true count; the tolerance is three deviations.
    void lowerBoundsRarelyExceedTheTrueCount() {
        for (const char* text : {"triangles:k=3", "nk:n=12,k=8", "labs:n=11"}) {
            const auto outcome = outcomeOf(text, "local-search", "count-optima=yes iterations=59 runs=1000");
            const double exact = exactOptimaCount(*outcome->setup);
            std::array tooHigh{0, 0};
            double meanBound = 0;
            for (const RunResult& run : outcome->runs) {
                const int repeat =
                    std::isnan(run.measures[2].value) ? 61 : static_cast<int>(run.measures[2].value);
                const double bound = schnabelLowerBound(60, static_cast<int>(run.measures[1].value), 0.95);
                tooHigh[0] += bound > exact ? 1 : 0;
                tooHigh[1] += firstRepeatBounds(repeat, 0.95).lower > exact ? 1 : 0;
                meanBound += bound / 1000;
            }
            QVERIFY(std::ranges::max(tooHigh) <= 71);
            QVERIFY(meanBound > exact / 5);
        }
    }
};

const bool localOptimaTestAdded = addSuite<LocalOptimaTest>();

} // namespace evoscope::test

#include "local_optima_test.moc"
