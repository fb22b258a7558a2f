#include "core/experiment/studies/census_study.h"
#include "core/experiment/studies/guarantee_study.h"
#include "core/experiment/studies/sweep.h"
#include "core/experiment/studies/versus_strategy.h"
#include "core/search/bits/bit_landscape.h"
#include "tests/support/fixtures.h"
#include "tests/support/small_instances.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

QStringList subsetProblems() {
    return {"knapsack",      "independent-set",   "clique",   "vertex-cover",  "set-packing",
            "set-partition", "facility-location", "p-median", "binary-program"};
}

} // namespace

class BinaryEncodingTest : public QObject {
    Q_OBJECT

private slots:
    void everyGenotypeAgreesWithTheChecker() {
        Random random(5);
        for (const QString& problem : subsetProblems()) {
            for (int trial = 0; trial < 12; ++trial) {
                const LoadedInstance loaded = smallInstance(problem, random);
                const BitLandscape& landscape = *loaded.instance->landscape();
                const FitnessScale scale = loaded.instance->scale();
                const auto table = landscape.table();
                for (unsigned code = 0; code < table->rank.size(); ++code) {
                    const BitString bits = bitsOf(code, landscape.length());
                    const double fitness = landscape.fitness(bits);
                    const Verdict verdict = loaded.instance->check(landscape.decode(bits));
                    QCOMPARE(table->values[table->rank[code]], fitness);
                    QVERIFY2(std::isfinite(fitness) && (fitness >= scale.feasibleFrom) == verdict.feasible(),
                             qPrintable(problem));
                    QVERIFY(!verdict.feasible() ||
                            std::abs(scale.objectiveOf(fitness) - verdict.objective) < 1e-9);
                }
            }
        }
    }

    void everyProblemGetsTheBoundsAndTheStudies() {
        Random random(6);
        for (const QString& problem : subsetProblems()) {
            const Experiment own =
                experimentOf(smallInstance(problem, random), "ga", "iterations=3 population=4");
            QVERIFY(!usesBitStrings(own) && !usesBitStrings({own.instance, "local-search"}));
            const Experiment binary = withBitAlgorithm(own, "ga");
            const auto outcome = runToEnd(binary, {.theory = TheoryScope::All});
            QVERIFY2(outcome->frames.back()->bandLower && outcome->frames.back()->lower, qPrintable(problem));
            QVERIFY(checkDominance(binary, false).checked);
            QVERIFY(runToEnd(matchingStrategy(binary, false))->setup->theory.model);
            QVERIFY(proposeGuarantee(own, {}).guarantee.population() >= 2);

            const auto census = runToEnd(censusExperiment(own, {{"trials", "2000"}}));
            const int found = certain(CensusCounts::at(*census->setup, *census->frames.back())).distinct;
            QVERIFY(found >= 1 && found <= exactOptimaCount(*census->setup, {}));
        }
    }

    void theLocalOptimaOfAVertexCoverAreItsMinimalCovers() {
        // A path of five vertices has four maximal independent sets.
        const LoadedInstance path =
            instanceFromText("p edge 5 4\ne 1 2\ne 2 3\ne 3 4\ne 4 5\n", "vertex-cover");
        const auto census = runToEnd(censusExperiment({path, "auto"}, {}));
        QCOMPARE(exactOptimaCount(*census->setup, {}), 4.0);
        QCOMPARE(census->runs.front().objective, 2.0);
    }

    void eachEncodingHasItsOwnCrossovers() {
        const auto settings = [](const char* text) {
            return settingsOf(experimentOf("knapsack", "ga", text));
        };
        QCOMPARE(settings("").text("crossover"), "optimal");
        QCOMPARE(settings("").text("crossover-rate"), "0.8");
        QVERIFY(!settings("encoding=binary").has("crossover-rate"));
        QCOMPARE(settings("encoding=binary crossover=k-point").text("crossover-rate"), "0.8");
        VERIFY_CONTAINS(complaintOf([&] { settings("crossover=k-point"); }), "crossover");
    }
};

const bool binaryEncodingAdded = addSuite<BinaryEncodingTest>();

} // namespace evoscope::test

#include "binary_encoding_test.moc"
