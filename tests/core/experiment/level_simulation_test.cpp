#include "core/experiment/output/summary.h"
#include "core/experiment/studies/sweep.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <numeric>

namespace evoscope::test {

class LevelSimulationTest : public QObject {
    Q_OBJECT

private slots:
    void meansStayWithinTheBounds_data() {
        QTest::addColumn<QString>("instance");
        QTest::addColumn<QString>("settings");
        QTest::newRow("onemax") << "onemax:n=30" << "population=20 init=zeros";
        QTest::newRow("onemax, large tournament") << "onemax:n=30" << "population=60 tournament=50";
        QTest::newRow("onemax, point") << "onemax:n=12" << "population=5 mutation=point init=zeros";
        QTest::newRow("not monotone") << "onemax:n=8" << "population=10 mutation-rate=0.8";
        QTest::newRow("triangles") << "triangles:k=8" << "population=10 tournament=3 mutation-rate=0.1";
        QTest::newRow("balas") << "balas:n=10" << "population=10 mutation=point init=zeros";
        QTest::newRow("balas, bitwise") << "balas:n=10" << "population=1 mutation-rate=0.2";
        QTest::newRow("any target") << "onemax:n=25,target=random,rescale=root" << "population=10 init=zeros";
        QTest::newRow("balas, enumerated")
            << "balas:n=10" << "population=10 bounds=enumerate levels=3,5,9,10";
        QTest::newRow("binary cover") << "steiner:n=9" << "population=10 encoding=binary crossover=none";
        for (const char* instance :
             {"nk:n=12,k=3,seed=1", "nk:n=10,k=1,seed=2", "max-sat:n=12,seed=1",
              "max-sat:n=10,max-weight=50,seed=2", "max-cut:n=12,seed=1",
              "max-cut:n=11,weights=signed,seed=2", "jump:n=10", "labs:n=10", "leading-ones:n=10"}) {
            QTest::addRow("%s", instance) << instance << "population=8 tournament=3";
        }
        QTest::newRow("enumerated, point") << "nk:n=10" << "population=8 mutation=point init=zeros";
        QTest::newRow("own thresholds") << "onemax:n=30" << "population=20 levels=-1,14.5,20";
    }

    void meansStayWithinTheBounds() {
        QFETCH(const QString, instance);
        QFETCH(const QString, settings);
        const auto outcome = outcomeOf(instance, "ga", settings + " iterations=60 runs=2000");
        QCOMPARE(outcome->frames.size(), 61U);
        // The closed form for Balas's function bounds its mutation from below only.
        const bool hasUpper = !instance.startsWith(u"balas") || settings.contains(u"enumerate");
        for (const auto& frame : outcome->frames) {
            QVERIFY(frame->lower);
            QCOMPARE(static_cast<bool>(frame->upper), hasUpper);
            for (std::size_t level = 0; level < frame->mean.size(); ++level) {
                QVERIFY(frame->mean[level] >=
                        frame->lower->at(level) - samplingError(frame->lower->at(level), 2000));
                QVERIFY(!hasUpper || frame->mean[level] <= frame->upper->at(level) +
                                                               samplingError(frame->upper->at(level), 2000));
            }
        }
    }

    void withoutSelectionTheMeanIsTheLowerBound() {
        for (const char* instance : {"onemax:n=20", "triangles:k=8"}) {
            for (const char* settings : {"population=8 tournament=1", "population=1 tournament=5",
                                         "population=1 mutation=point mutation-rate=0.5"}) {
                const auto outcome =
                    outcomeOf(instance, "ga", QString(settings) + " init=zeros iterations=60 runs=4000");
                for (const auto& frame : outcome->frames) {
                    for (std::size_t level = 0; level < frame->mean.size(); ++level) {
                        VERIFY_NEAR(frame->mean[level], frame->lower->at(level),
                                    samplingError(frame->lower->at(level), 4000));
                    }
                }
            }
        }
    }

    void theMeanNearsTheUpperBoundAsThePopulationGrows() {
        double previous = 1;
        for (const int population : {2, 10, 100, 3000}) {
            const auto outcome =
                outcomeOf("onemax:n=30", "ga",
                          QStringLiteral("init=zeros iterations=50 runs=60 population=%1").arg(population));
            double distance = 0;
            for (const auto& frame : outcome->frames) {
                for (std::size_t level = 0; level < frame->mean.size(); ++level) {
                    distance = std::max(distance, frame->upper->at(level) - frame->mean[level]);
                }
            }
            QVERIFY(distance < previous);
            previous = distance;
        }
        QVERIFY(previous < 0.02);
    }

    void largePopulationsFollowTheInfiniteOne() {
        for (const char* instance : {"nk:n=9,k=2", "max-cut:n=9"}) {
            const auto outcome =
                outcomeOf(instance, "ga", "population=4000 tournament=3 iterations=15 runs=20");
            for (const auto& frame : outcome->frames) {
                for (std::size_t level = 0; level < frame->mean.size(); ++level) {
                    VERIFY_NEAR(frame->mean[level], frame->exact->at(level), 0.015);
                    QVERIFY(frame->exact->at(level) >= frame->lower->at(level) - 1e-12 &&
                            frame->exact->at(level) <= frame->upper->at(level) + 1e-12);
                }
            }
        }
    }

    void sweepsShowTheirTheorems() {
        const Experiment base =
            experimentOf("onemax:n=20", "ga", "init=zeros iterations=30 runs=40 crossover=uniform");
        for (const std::vector<Experiment>& experiments : {tournamentSweep(base), populationSweep(base)}) {
            QCOMPARE(experiments.size(), 4U);
            double previous = 0;
            for (const Experiment& experiment : experiments) {
                const auto last = runToEnd(experiment)->frames.back();
                QVERIFY(last->upper && last->populationMean > previous);
                previous = last->populationMean;
            }
        }
        VERIFY_CONTAINS(complaintOf([&] { sweep(base, "crossover-points", {"2"}); }), "no effect");
    }

    void meanAndErrorAreThoseOfTheSingleRuns() {
        const QString settings = "population=9 iterations=12 ";
        const auto together = outcomeOf("onemax:n=12", "ga", settings + "runs=5");
        std::vector<double> shares;
        for (const RunResult& run : together->runs) {
            shares.push_back(outcomeOf("onemax:n=12", "ga", settings + "seed=" + QString::number(run.seed))
                                 ->frames.back()
                                 ->mean[9]);
        }
        const double mean = std::accumulate(shares.begin(), shares.end(), 0.0) / 5;
        const double variance =
            (std::inner_product(shares.begin(), shares.end(), shares.begin(), 0.0) - 5 * mean * mean) / 4;
        QVERIFY(variance > 0.001);
        VERIFY_NEAR(together->frames.back()->mean[9], mean, 1e-12);
        VERIFY_NEAR(together->frames.back()->standardError[9], std::sqrt(variance / 5), 1e-12);
        VERIFY_NEAR(confidenceFactor(5), 2.776445, 1e-6);
    }

    void boundsGoWhenTheSettingsLeaveTheTheory() {
        for (const auto& [algorithm, settings, reason] : {std::tuple{"ga", "crossover=uniform", "crossover"},
                                                          {"ga", "elitism=1", "elitism"},
                                                          {"ga", "selection=proportional", "proportional"},
                                                          {"steady-ga", "", "generational"},
                                                          {"es", "population=9", "generational"}}) {
            const auto outcome = outcomeOf("onemax", algorithm, QString(settings) + " iterations=3");
            QVERIFY(!outcome->frames.back()->lower && !outcome->frames.back()->upper);
            VERIFY_CONTAINS(levelBoundsNote(*outcome), reason);
        }
    }

    void boundsEndWhereARunIsDisturbed() {
        const auto undisturbed = outcomeOf("onemax:n=20", "ga", "iterations=200");
        for (const char* settings :
             {"runs=20 target=19", "runs=1 target=20", "restart=periodic restart-after=7"}) {
            const auto outcome = outcomeOf("onemax:n=20", "ga", QString(settings) + " iterations=200");
            const RunResult first = std::ranges::min(outcome->runs, {}, &RunResult::iterations);
            const std::int64_t last = first.restarts > 0 ? 7 : first.iterations;
            for (const auto& frame : outcome->frames) {
                QCOMPARE(frame->upper != nullptr, frame->iteration <= last);
                QVERIFY(!frame->upper || *frame->upper == *undisturbed->frames[frame->iteration]->upper);
            }
        }
    }

    void costLevelsAreGapsToTheBestKnownValueOrBound() {
        const auto byBound = prepare(experimentOf("steiner:n=27", "ganp"), TheoryScope::None);
        QCOMPARE(byBound->levels.threshold(byBound->levels.count()), 9.0);
        const auto byValue = prepare(experimentOf("steiner:n=27", "ganp", "best-known=18 levels=0%,12%,19"),
                                     TheoryScope::None);
        QCOMPARE((std::array{byValue->levels.threshold(1), byValue->levels.threshold(2),
                             byValue->levels.threshold(3)}),
                 (std::array{20.0, 19.0, 18.0}));
        QCOMPARE(byValue->levels.levelOf(-19), 2);
        QCOMPARE(byValue->levels.label(1), "Cost ≤ 20 (gap 11%)");
    }
};

const bool levelSimulationTestAdded = addSuite<LevelSimulationTest>();

} // namespace evoscope::test

#include "level_simulation_test.moc"
