#include "core/experiment/studies/guarantee_study.h"
#include "core/experiment/studies/versus_strategy.h"
#include "core/search/bits/bit_encoding.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {

class RuntimeGuaranteesTest : public QObject {
    Q_OBJECT

private slots:
    void sizesFollowFromTheProblem() {
        const GuaranteeProposal proposal = proposeGuarantee(
            experimentOf("onemax:n=30", "ga", "crossover=uniform crossover-rate=0.5"), {{"r", "1"}});
        QCOMPARE(proposal.guarantee.steps, 30.0);
        QCOMPARE(proposal.guarantee.neighbourChance, std::pow(29.0 / 30, 29) / 30);
        QCOMPARE(proposal.guarantee.population(), 1634.0); // 2 ⌈4.4012 / (0.012471 × 0.5 × 0.86466)⌉
        QCOMPARE(proposeGuarantee(experimentOf("triangles:k=40", "auto"), {}).guarantee.steps, 40.0);
        VERIFY_CONTAINS(
            proposeGuarantee(experimentOf("onemax", "ga", "mutation=point"), {{"radius", "2"}}).obstacle,
            "L is 0");
        VERIFY_CONTAINS(
            proposeGuarantee(experimentOf("onemax", "ga", "crossover=uniform crossover-rate=1"), {}).obstacle,
            "ε is 0");
    }

    void theGaIsAsGoodAsLocalSearch() {
        for (const char* instance : {"onemax:n=12", "triangles:k=4"}) {
            for (const char* settings : {"", "crossover=one-point crossover-rate=0.5", "mutation=point"}) {
                const Experiment base =
                    experimentOf(instance, "ga", QString(settings) + " init=zeros runs=60");
                const auto snapshot = runToEnd(guaranteedExperiment(base, proposeGuarantee(base, {})));
                const GuaranteeOutcome outcome = GuaranteeOutcome::of(*snapshot).value_or(GuaranteeOutcome());
                QCOMPARE(outcome.endedRuns, 60);
                QVERIFY(outcome.meanGenerations() > 0.9 &&
                        outcome.meanGenerations() <= outcome.guarantee.meanGenerations());
                QVERIFY(outcome.successRate() >= LocalSearchGuarantee::successRate());
                QVERIFY(std::ranges::all_of(snapshot->runs, &RunResult::provedOptimal));
            }
        }
    }

    void aPopulationThatIsTooSmallMissesTheGuarantee() {
        const Experiment base = experimentOf("onemax:n=12", "ga", "init=zeros runs=60 mutation-rate=0.02");
        const auto snapshot = runToEnd(guaranteedExperiment(base, proposeGuarantee(base, {{"L", "1"}})));
        QVERIFY(GuaranteeOutcome::of(*snapshot)
                    .value_or(GuaranteeOutcome{.endedRuns = 1, .firstTrySuccesses = 1})
                    .successRate() < 0.2);
    }

    void theStrategyFollowsItsExactCurve() {
        for (const auto& [instance, settings] :
             {std::pair{"onemax:n=12", ""},
              {"onemax:n=12", "start-sample=10 mutation=point"},
              {"triangles:k=5", "init=zeros"},
              {"jump:n=6,k=2", ""},
              {"onemax:n=12", "crossover=uniform"},
              {"onemax:n=12", "crossover=permuted-uniform crossover-rate=0.7"}}) {
            const auto outcome = outcomeOf(instance, "es", QString(settings) + " iterations=120 runs=2000");
            for (const auto& frame : outcome->frames) {
                for (std::size_t level = 0; level < frame->mean.size(); ++level) {
                    VERIFY_NEAR(frame->reached->at(level), frame->exact->at(level),
                                samplingError(frame->exact->at(level), 2000));
                }
                VERIFY_NEAR(frame->meanBest, exactExpectedBest(*outcome->setup, *frame), 0.16);
            }
        }
        QVERIFY(!outcomeOf("nk:n=30", "es", "iterations=1")->frames.back()->exact);
    }

    void hittingTimesAreExact() {
        const auto collector =
            prepare(experimentOf("onemax:n=4", "es", "mutation=point mutation-rate=1 init=zeros"),
                    TheoryScope::BoundsAndExact);
        QCOMPARE(exactHittingTime(*collector, 4), 4.0 + 2.0 + (4.0 / 3) + 1.0);
        const auto stuck =
            prepare(experimentOf("jump:n=6,k=2", "es", "mutation=point"), TheoryScope::BoundsAndExact);
        QCOMPARE(exactHittingTime(*stuck, stuck->levels.count()), infinity);
        const auto outcome = outcomeOf("onemax:n=8", "es", "iterations=500 runs=2000");
        VERIFY_NEAR(meanHittingTime(*outcome, 8) / exactHittingTime(*outcome->setup, 8), 1, 0.08);
    }

    void dominanceHoldsWhereTheTheorySays() {
        const auto holds = [](const char* instance, const char* settings, bool derived) {
            const DominanceReport report = checkDominance(experimentOf(instance, "ga", settings), derived);
            return report.checked && !report.counterexample;
        };
        QVERIFY(holds("onemax:n=8", "", false));
        QVERIFY(holds("triangles:k=3", "mutation-rate=0.6", false));
        QVERIFY(holds("onemax:n=6", "crossover=permuted-uniform crossover-rate=1", true));
        QVERIFY(!holds("onemax:n=8", "mutation-rate=0.6", false));
        QVERIFY(!holds("jump:n=8", "", false));
        QVERIFY(!holds("onemax:n=6", "crossover=uniform crossover-rate=1", true));
        QVERIFY(!checkDominance(experimentOf("onemax:n=20", "ga", "crossover=uniform"), false).checked);
    }

    // The real operators, applied to a counterexample's parents, succeed as often as the check says.
    void counterexamplesAreReal() {
        for (const char* kind : {"one-point", "k-point", "uniform", "permuted-uniform"}) {
            const Experiment rival =
                experimentOf("nk:n=6,k=3", "ga", QString("crossover-rate=0.7 crossover=") + kind);
            const Counterexample example =
                checkDominance(rival, false).counterexample.value_or(Counterexample());
            QCOMPARE(example.parents.size(), 2U);
            const Operators<BitString> operators =
                bitOperators({.instance = rival.instance.instance, .settings = settingsOf(rival)});
            Random random(1);
            double successes = 0;
            for (int draw = 0; draw < 20000; ++draw) {
                std::array children{bitsOf(example.parents[0], 6), bitsOf(example.parents[1], 6)};
                const int count = random.chance(0.7) ? operators.cross(children[0], children[1], random) : 2;
                successes += std::ranges::any_of(std::span(children).first(count),
                                                 [&](BitString& child) {
                                                     operators.mutate(child, random);
                                                     return operators.evaluate(child) >= example.fitness;
                                                 })
                                 ? 1
                                 : 0;
            }
            VERIFY_NEAR(successes / 20000, example.byReproduction,
                        samplingError(example.byReproduction, 20000));
            QVERIFY(example.byMutation < example.byReproduction);
        }
    }

    void noDominatedAlgorithmBeatsTheStrategy() {
        for (const auto& [algorithm, settings] :
             {std::pair{"ga", "population=6 tournament=3"},
              {"steady-ga", "population=4"},
              {"ga", "population=6 crossover=permuted-uniform crossover-rate=1"},
              {"es", "population=2 offspring=5"}}) {
            const Experiment rival =
                experimentOf("onemax:n=10", algorithm, QString(settings) + " iterations=25 runs=1000");
            const auto own = runToEnd(rival);
            const auto strategy = runToEnd(matchingStrategy(rival, true));
            QCOMPARE(strategy->frames.back()->reproductions, own->frames.back()->reproductions);
            for (const auto& frame : own->frames) {
                const Frame::Shares& exact = *strategy->frameAt(std::llround(frame->reproductions)).exact;
                for (std::size_t level = 0; level < exact.size(); ++level) {
                    QVERIFY(frame->reached->at(level) <= exact[level] + samplingError(exact[level], 1000));
                }
            }
        }
    }
};

const bool runtimeGuaranteesTestAdded = addSuite<RuntimeGuaranteesTest>();

} // namespace evoscope::test

#include "runtime_guarantees_test.moc"
