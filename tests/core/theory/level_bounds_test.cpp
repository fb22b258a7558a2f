#include "core/problems/bits/bit_problem.h"
#include "core/theory/block_mutation.h"
#include "core/theory/bound_curve.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

std::vector<int> levelOfEachGenotype(const BitProblem& problem, const Levels& levels) {
    std::vector<int> result;
    for (unsigned code = 0; code < 1U << problem.length(); ++code) {
        result.push_back(levels.levelOf(problem.fitness(bitsOf(code, problem.length()))));
    }
    return result;
}

double mutationChance(int length, int distance, bool point, double rate) {
    if (!point) {
        return std::pow(rate, distance) * std::pow(1 - rate, length - distance);
    }
    return std::array{1 - rate, rate / length, 0.0}.at(std::min(distance, 2));
}

} // namespace

class LevelBoundsTest : public QObject {
    Q_OBJECT

private slots:
    void matchTheReferenceValues() {
        const auto rows = readCsv(samplePath("reference/level_bounds.csv"));
        QVERIFY(rows.size() >= 50);
        for (const auto& row : rows) {
            const auto outcome =
                outcomeOf(row.at("instance"), "ga",
                          QStringLiteral(
                              "population=2 mutation=%1 mutation-rate=%2 init=%3 tournament=%4 iterations=%5")
                              .arg(row.at("mutation"), row.at("mutation_rate"), row.at("init"),
                                   row.at("tournament"), row.at("generation")));
            const Frame& frame = *outcome->frames.back();
            const int index = row.at("level").toInt() - 1;
            VERIFY_NEAR(frame.lower->at(index), row.at("lower").toDouble(), 1e-8);
            QCOMPARE(frame.upper == nullptr, row.at("upper").isEmpty());
            if (frame.upper) {
                VERIFY_NEAR(frame.upper->at(index), row.at("upper").toDouble(), 1e-8);
            }
        }
    }

    void matricesEqualBruteForce_data() {
        QTest::addColumn<QString>("instance");
        QTest::addColumn<bool>("point");
        QTest::addColumn<double>("rate");
        for (const char* instance :
             {"onemax:n=7", "triangles:k=3", "balas:n=8", "nk:n=7", "max-sat:n=6", "jump:n=6"}) {
            for (const double rate : {0.0, 0.1, 0.8, 1.0}) {
                QTest::addRow("%s bitwise %g", instance, rate) << instance << false << rate;
                QTest::addRow("%s point %g", instance, rate) << instance << true << rate;
            }
        }
    }

    void matricesEqualBruteForce() {
        QFETCH(const QString, instance);
        QFETCH(const bool, point);
        QFETCH(const double, rate);
        const auto setup = prepare(
            experimentOf(
                instance, "ga",
                QStringLiteral("mutation=%1 mutation-rate=%2").arg(point ? "point" : "bitwise").arg(rate)),
            TheoryScope::Bounds);
        const LevelModel& model = *setup->theory.model;
        const auto problem = instanceAs<BitProblem>(setup->instance);
        const std::vector<int> levels = levelOfEachGenotype(*problem, setup->levels);
        for (int to = 1; to <= model.lower->top(); ++to) {
            std::vector<double> least(model.lower->top() + 1, 1.0);
            std::vector<double> most(least.size(), 0.0);
            for (unsigned parent = 0; parent < levels.size(); ++parent) {
                double chance = 0;
                for (unsigned child = 0; child < levels.size(); ++child) {
                    chance += levels[child] >= to ? mutationChance(problem->length(),
                                                                   std::popcount(parent ^ child), point, rate)
                                                  : 0;
                }
                least[levels[parent]] = std::min(least[levels[parent]], chance);
                most[levels[parent]] = std::max(most[levels[parent]], chance);
            }
            for (int from = 0; from <= model.lower->top(); ++from) {
                VERIFY_NEAR((*model.lower)(from, to), least[from], 1e-12);
                VERIFY_NEAR(model.upper ? (*model.upper)(from, to) : most[from], most[from], 1e-12);
            }
            const auto members = std::ranges::count_if(levels, [to](int level) { return level >= to; });
            VERIFY_NEAR(model.start.value_or(std::vector<double>()).at(to - 1),
                        static_cast<double>(members) / static_cast<double>(levels.size()), 1e-14);
        }
    }

    void enumerationEqualsTheClosedForm() {
        for (const char* instance :
             {"onemax:n=13", "onemax:n=11,target=random,rescale=square", "triangles:k=4"}) {
            for (const char* settings : {"mutation-rate=0.07 init=zeros", "mutation=point"}) {
                const auto closed = outcomeOf(instance, "ga", QString(settings) + " iterations=20");
                const auto counted =
                    outcomeOf(instance, "ga", QString(settings) + " iterations=20 bounds=enumerate");
                const LevelModel& model = *counted->setup->theory.model;
                QVERIFY(model.isStep() && model.isMonotone() && model.complete);
                for (int to = 1; to <= model.lower->top(); ++to) {
                    for (int from = 0; from <= model.lower->top(); ++from) {
                        VERIFY_NEAR((*model.lower)(from, to), (*closed->setup->theory.model->lower)(from, to),
                                    1e-13);
                    }
                    // With monotone step mutation the infinite population is the upper bound.
                    VERIFY_NEAR(counted->frames.back()->exact->at(to - 1),
                                closed->frames.back()->upper->at(to - 1), 1e-10);
                }
            }
        }
    }

    void largeInstancesGetNoEstimate() {
        const auto outcome = outcomeOf("nk:n=23", "ga", "iterations=2");
        QVERIFY(!outcome->frames.back()->lower && !outcome->frames.back()->upper &&
                !outcome->frames.back()->exact);
        VERIFY_CONTAINS(outcome->setup->theory.note, "23 bits");
        VERIFY_CONTAINS(complaintOf([] { outcomeOf("onemax:n=23", "ga", "bounds=enumerate"); }),
                        "at most 22 bits");
    }

    void enumerationReportsProgressAndCanBeCancelled() {
        const std::stop_source source;
        std::vector<double> reports;
        const Task task{source.get_token(), [&](double done) {
                            reports.push_back(done);
                            if (done >= 0.5) {
                                source.request_stop();
                            }
                        }};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 prepare(experimentOf("nk:n=10", "ga"), TheoryScope::Bounds, task));
        QVERIFY(reports.size() > 5 && std::ranges::is_sorted(reports) && reports.back() < 0.6);
    }

    void monotonicityEndsWhereTheTheorySays() {
        QVERIFY(independentBlockMutation(20, 0.5, 0.5).isMonotone());
        QVERIFY(independentBlockMutation(1000, 0.999, 0.001).isMonotone());
        QVERIFY(!independentBlockMutation(20, 0.49, 0.51).isMonotone());
        // Point mutation of n bits is monotone up to the rate n / (n+1).
        QVERIFY(singleBlockMutation(10, 1.0 / 11, 10.0 / 11).isMonotone());
        QVERIFY(!singleBlockMutation(10, 0.08, 0.92).isMonotone());
    }

    void envelopesAreTheNearestMonotoneMatrices() {
        TransitionMatrix matrix;
        for (const std::vector<double>& row : {std::vector{0.5, 0.1}, {0.4, 0.3}, {1.0, 0.2}}) {
            matrix.addRow(row);
        }
        QCOMPARE(matrix.monotonicityViolations(), (std::vector<TransitionMatrix::Entry>{{1, 1}, {2, 2}}));
        const TransitionMatrix below = matrix.monotoneBelow();
        const TransitionMatrix above = matrix.monotoneAbove();
        QCOMPARE((std::array{below(0, 1), below(0, 2), below(1, 1), below(1, 2), below(2, 1), below(2, 2)}),
                 (std::array{0.4, 0.1, 0.4, 0.2, 1.0, 0.2}));
        QCOMPARE((std::array{above(0, 1), above(0, 2), above(1, 1), above(1, 2), above(2, 1), above(2, 2)}),
                 (std::array{0.5, 0.1, 0.5, 0.3, 1.0, 0.3}));
    }

    void lowerBoundOfBalasSettlesAtItsStationaryShare() {
        BoundCurve curve = BoundCurve::lower(
            *prepare(experimentOf("balas:n=10", "ga", "mutation=point init=zeros"), TheoryScope::Bounds)
                 ->theory.model);
        curve.advanceTo(1'000'000'000'000);
        QVERIFY(curve.settled());
        VERIFY_NEAR(curve.shares().back(), 252.0 / 638, 1e-12); // C(10,5) over the sum of C(10,k), k <= 5
    }

    void tinySharesKeepTheirPrecision() {
        VERIFY_NEAR(chanceOfAny(1e-40, 1000) / 1e-37, 1, 1e-12);
        VERIFY_NEAR(chanceOfAny(0.3, 5), 1 - std::pow(0.7, 5), 1e-15);
        BoundCurve curve = BoundCurve::lower(
            *prepare(experimentOf("onemax:n=300", "ga"), TheoryScope::Bounds)->theory.model);
        curve.advanceTo(50);
        VERIFY_NEAR(curve.shares().back() / 0x1p-300, 1, 1e-9); // a random start is stationary
    }
};

const bool levelBoundsTestAdded = addSuite<LevelBoundsTest>();

} // namespace evoscope::test

#include "level_bounds_test.moc"
