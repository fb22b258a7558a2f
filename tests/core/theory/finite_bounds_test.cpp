#include "core/base/self_check.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/running/execution.h"
#include "core/theory/count_curve.h"
#include "core/theory/running_time.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

/// The levels of the individuals, highest first.
using Ranks = std::vector<int>;

/// The algorithm itself on whole populations, with a step mutation. It shares no formula with the bounds.
class ExactChain {
public:
    ExactChain(const TransitionMatrix& mutation, const std::vector<double>& start,
               const PopulationModel& model)
        : mutation_(mutation), model_(model) {
        addBirths(states_, {}, 1, model.drawn, [&start](int level) { return start[level - 1]; });
    }

    void step() {
        std::map<Ranks, double> next;
        for (const auto& [ranks, chance] : states_) {
            const auto childReaches = [&, &parents = ranks](int level) {
                double total = 0;
                for (int place = 0; place < model_.size; ++place) {
                    const double wins = std::pow(1 - (1.0 * place / model_.size), model_.tournament) -
                                        std::pow(1 - ((place + 1.0) / model_.size), model_.tournament);
                    total += wins * mutation_(parents[place], level);
                }
                return total;
            };
            addBirths(next, Ranks(ranks.begin(), ranks.begin() + model_.kept), chance, model_.children,
                      childReaches);
        }
        states_ = std::move(next);
    }

    double share(int level) const {
        return mean([&](const Ranks& ranks) {
            return static_cast<double>(
                       std::ranges::count_if(ranks, [level](int own) { return own >= level; })) /
                   model_.size;
        });
    }
    double presence(int level) const {
        return mean([level](const Ranks& ranks) { return ranks.front() >= level ? 1.0 : 0.0; });
    }

private:
    double mean(const std::function<double(const Ranks&)>& value) const {
        double total = 0;
        for (const auto& [ranks, chance] : states_) {
            total += chance * value(ranks);
        }
        return total;
    }

    void addBirths(std::map<Ranks, double>& into, const Ranks& kept, double chance, int births,
                   const std::function<double(int)>& reaches) const {
        std::vector<double> tails{1};
        for (int level = 1; level <= mutation_.top(); ++level) {
            tails.push_back(reaches(level));
        }
        tails.push_back(0);
        std::map<Ranks, double> pools{{kept, chance}};
        for (int birth = 0; birth < births; ++birth) {
            for (const auto& [pool, own] : std::exchange(pools, {})) {
                for (int level = 0; level <= mutation_.top(); ++level) {
                    Ranks larger = pool;
                    larger.insert(std::ranges::upper_bound(larger, level, std::greater()), level);
                    larger.resize(std::min<std::size_t>(larger.size(), model_.size));
                    pools[larger] += own * (tails[level] - tails[level + 1]);
                }
            }
        }
        for (const auto& [pool, own] : pools) {
            into[pool] += own;
        }
    }

    const TransitionMatrix& mutation_;
    PopulationModel model_;
    std::map<Ranks, double> states_;
};

/// Falling, and by turns ordinary, tiny, 0 and 1.
std::vector<double> randomTails(int levels, Random& random) {
    std::vector<double> tails(levels);
    std::ranges::generate(tails, [&random] {
        return std::array{
            random.uniform(), random.uniform(), random.uniform(), 1e-9 * random.uniform(), 0.0, 1.0}
            .at(random.below(6));
    });
    std::ranges::sort(tails, std::greater());
    return tails;
}

/// Three matrices, each at least the one before. The outer ones are monotone, and equal if `step`.
std::array<TransitionMatrix, 3> randomMatrices(int levels, bool step, Random& random) {
    std::array<TransitionMatrix, 3> matrices;
    std::vector<double> least(levels);
    std::vector<double> most(levels);
    for (int from = 0; from <= levels; ++from) {
        const std::vector<double> first = randomTails(levels, random);
        const std::vector<double> second = step ? first : randomTails(levels, random);
        const double blend = random.uniform();
        std::vector<double> between;
        for (int to = 0; to < levels; ++to) {
            least[to] = std::max(least[to], std::min(first[to], second[to]));
            most[to] = std::max({most[to], first[to], second[to]});
            between.push_back(std::lerp(least[to], most[to], blend));
        }
        matrices[0].addRow(least);
        matrices[1].addRow(between);
        matrices[2].addRow(most);
    }
    return matrices;
}

PopulationModel randomScheme(int kind, Random& random) {
    const int size = (kind == 1 ? 2 : 1) + random.below(kind == 1 ? 3 : 4);
    const int tournament = std::array{1, 2, 3, 50}.at(random.below(4));
    if (kind <= 1) {
        const int kept = kind == 0 ? random.below(size) : size - 2;
        return {.size = size, .kept = kept, .children = size - kept, .tournament = tournament, .drawn = size};
    }
    return {.size = size,
            .kept = kind == 2 ? size : 0,
            .children = (kind == 2 ? 1 : size) + random.below(4),
            .drawn = size + random.below(3)};
}

LevelModel modelOf(const std::array<TransitionMatrix, 3>& matrices, const std::vector<double>& start) {
    return {.start = start,
            .lower = std::make_shared<const TransitionMatrix>(matrices[0]),
            .upper = std::make_shared<const TransitionMatrix>(matrices[2])};
}

bool isBetween(double lower, double value, double upper, double tolerance) {
    return lower - tolerance <= value && value <= upper + tolerance;
}

} // namespace

class FiniteBoundsTest : public QObject {
    Q_OBJECT

private slots:
    void matchTheReferenceOnItsSafeSide() {
        const auto rows = readCsv(samplePath("reference/finite_bounds.csv"));
        QVERIFY(rows.size() >= 50);
        for (const auto& row : rows) {
            const auto outcome = boundedOutcomeOf(row.at("instance"), row.at("algorithm"),
                                                  row.at("settings") + " iterations=" + row.at("generation"));
            const LevelBounds bounds = outcome->boundsAt(*outcome->frames.back(), row.at("level").toInt());
            // The reference has nine decimals. The chain of a few parents narrows its band.
            const bool isNarrowed =
                outcome->setup->theory.followed && !outcome->setup->theory.isFollowedAlone;
            for (const double slack :
                 {row.at("lower").toDouble() - bounds.lower, bounds.upper - row.at("upper").toDouble(),
                  row.at("present_lower").toDouble() - bounds.presentLower,
                  bounds.presentUpper - row.at("present_upper").toDouble()}) {
                QVERIFY2((slack >= -6e-10 || isNarrowed) && slack <= 1e-3,
                         qPrintable(row.at("settings") + ": " + plainNumber(slack)));
            }
        }
    }

    void holdForTheExactChain() {
        Random random(13);
        for (int trial = 0; trial < 400; ++trial) {
            const int levels = 1 + random.below(3);
            const auto matrices = randomMatrices(levels, trial % 3 == 0, random);
            const LevelModel model = modelOf(matrices, randomTails(levels, random));
            const PopulationModel population = randomScheme(trial % 4, random);
            const CountCurve::Effort effort{.takesShortcuts = trial % 5 != 0};
            CountCurve lower(model, population, BoundSide::Lower, effort);
            CountCurve upper(model, population, BoundSide::Upper, effort);
            ExactChain chain(matrices[1], certain(model.start), population);
            for (int iteration = 0; iteration <= 8; ++iteration, chain.step()) {
                QVERIFY(lower.advanceTo(iteration) && upper.advanceTo(iteration));
                for (int index = 0; index < levels; ++index) {
                    QVERIFY2(isBetween(lower.shares()[index], chain.share(index + 1), upper.shares()[index],
                                       1e-10) &&
                                 isBetween(lower.presence()[index], chain.presence(index + 1),
                                           upper.presence()[index], 1e-10),
                             qPrintable(QStringLiteral("trial %1, iteration %2").arg(trial).arg(iteration)));
                }
            }
        }
    }

    void runningTimesHoldForTheExactChainHoweverSoonTheyAreCut() {
        Random random(14);
        int checked = 0;
        for (int trial = 0; trial < 150; ++trial) {
            const int levels = 1 + random.below(3);
            const auto matrices = randomMatrices(levels, trial % 2 == 0, random);
            const LevelModel model = modelOf(matrices, randomTails(levels, random));
            const PopulationModel population = randomScheme(trial % 3, random);
            if (!population.keepsBest()) {
                continue;
            }
            ExactChain chain(matrices[1], certain(model.start), population);
            double partial = 0;
            for (int iteration = 0; iteration < 300 && chain.presence(levels) < 1 - 1e-12;
                 ++iteration, chain.step()) {
                partial += 1 - chain.presence(levels);
            }
            const bool complete = chain.presence(levels) >= 1 - 1e-12;
            checked += complete ? 1 : 0;
            for (const std::int64_t work : {0, 2'000, 2'000'000}) {
                const RunningTime time = runningTimes(model, population, {}, work).back();
                QVERIFY2(partial <= time.upper + 1e-8 && time.upper <= time.classical &&
                             (!complete || time.lower <= partial + 1e-8),
                         qPrintable(QStringLiteral("trial %1").arg(trial)));
            }
        }
        QVERIFY(checked >= 30);
    }

    void shortcutsStayCloseOnTheSafeSide() {
        for (const char* settings : {"population=400 tournament=3", "population=300 elitism=20"}) {
            const auto setup = prepare(experimentOf("onemax:n=8", "ga", settings), TheoryScope::Band);
            for (const BoundSide side : {BoundSide::Lower, BoundSide::Upper}) {
                const PopulationModel population = certain(setup->theory.population);
                CountCurve quick(*setup->theory.model, population, side, {});
                CountCurve plain(*setup->theory.model, population, side, {.takesShortcuts = false});
                QVERIFY(quick.advanceTo(8) && plain.advanceTo(8));
                QVERIFY(quick.shares() != plain.shares());
                const double sign = side == BoundSide::Lower ? 1 : -1;
                for (int index = 0; index < 8; ++index) {
                    QVERIFY(
                        isBetween(0, sign * (plain.shares()[index] - quick.shares()[index]), 1e-3, 1e-12));
                    QVERIFY(isBetween(0, sign * (plain.presence()[index] - quick.presence()[index]), 1e-3,
                                      1e-12));
                }
            }
        }
    }

    void areNeverWiderThanTheBoundsForAnySize() {
        for (const auto& [instance, settings] :
             {std::pair{"onemax:n=20", "population=7 tournament=3 init=zeros"},
              {"onemax:n=20", "population=30 tournament=1"},
              {"triangles:k=5", "population=1"},
              {"nk:n=8", "population=20"}}) {
            const auto outcome = boundedOutcomeOf(instance, "ga", QString(settings) + " iterations=40");
            for (const auto& frame : outcome->frames) {
                for (std::size_t index = 0; index < frame->mean.size(); ++index) {
                    QVERIFY(frame->bandLower->at(index) >= frame->lower->at(index) - 1e-9);
                    QVERIFY(frame->bandUpper->at(index) <= frame->upper->at(index) + 1e-9);
                }
            }
        }
    }

    void giveTheKnownSharesOnOneMax() {
        for (const auto& [settings, lower, upper] : {std::tuple{"population=20 iterations=100", 0.911, 0.981},
                                                     {"population=100 iterations=30", 0.653, 0.782}}) {
            const auto outcome = boundedOutcomeOf("onemax:n=30", "ga", QString(settings) + " init=zeros");
            const LevelBounds bounds = outcome->boundsAt(*outcome->frames.back(), 23);
            VERIFY_NEAR(bounds.lower, lower, 6e-4);
            VERIFY_NEAR(bounds.upper, upper, 6e-4);
        }
    }

    void giveTheKnownTimesOnOneMax() {
        // With one elite, the sum comes to 56.1 if it is cut at 250 iterations, and to 55.9 if not.
        for (const auto& [algorithm, settings, classical, lower, upper] :
             {std::tuple{"es", "population=5 offspring=10", 153, 37.15, 38.07},
              {"steady-ga", "population=10", 734, 117.2, 168.5},
              {"ga", "population=20 elitism=1", 165, 32.2, 55.9},
              {"es", "offspring=4", 84, 61.4, 61.4}}) {
            const auto outcome =
                boundedOutcomeOf("onemax:n=30", algorithm, QString(settings) + " iterations=0");
            const RunningTime& time = outcome->runningTimes->back();
            VERIFY_NEAR(time.classical, classical, 0.5);
            // With sanitizers, the chain of a few parents ends too soon to narrow the bounds.
            const bool isWider = slowdownByChecks > 1 && lower == 37.15;
            VERIFY_NEAR(time.lower, lower, isWider ? 9 : 0.06);
            VERIFY_NEAR(time.upper, upper, isWider ? 0.5 : 0.06);
        }
    }

    void theTimeOfOneParentIsItsClosedForm() {
        // Randomised local search from zeros collects n coupons.
        const auto outcome =
            boundedOutcomeOf("onemax:n=4", "es", "mutation=point mutation-rate=1 init=zeros iterations=0");
        VERIFY_NEAR(outcome->runningTimes->back().lower, 25.0 / 3, 1e-12);
        VERIFY_NEAR(outcome->runningTimes->back().upper, 25.0 / 3, 1e-12);
        const auto stuck = boundedOutcomeOf("jump:n=6,k=2", "es", "population=2 mutation=point iterations=0");
        QCOMPARE(stuck->runningTimes->back().upper, infinity);
        QCOMPARE(goalLevel(*stuck), stuck->setup->levels.count() - 1);
    }

    void aCurveThatCostsTooMuchKeepsWhatIsSecured() {
        const auto setup =
            prepare(experimentOf("onemax:n=12", "ga", "population=10 elitism=2"), TheoryScope::Band);
        const PopulationModel population = certain(setup->theory.population);
        CountCurve brief(*setup->theory.model, population, BoundSide::Lower, {.work = 300'000});
        CountCurve whole(*setup->theory.model, population, BoundSide::Lower, {});
        QVERIFY(!brief.advanceTo(50) && whole.advanceTo(50));
        const std::vector<double> lasting = certain(brief.lastingShares());
        VERIFY_NEAR(lasting[5], 0.2, 1e-3);
        QVERIFY(
            std::ranges::equal(lasting, whole.shares(), [](double a, double b) { return a <= b + 1e-12; }));
    }

    void tooMuchWorkFallsBackAndSaysSo() {
        auto setup = std::make_shared<Setup>(
            *prepare(experimentOf("onemax:n=12", "ga", "population=10 iterations=60"), TheoryScope::All));
        setup->theory.bandLower = [theory = setup->theory] {
            return std::make_unique<CountCurve>(*theory.model, certain(theory.population), BoundSide::Lower,
                                                CountCurve::Effort{.work = 300'000});
        };
        const Snapshot outcome = executed(setup);
        QVERIFY(outcome.bandUntil > 0 && outcome.bandUntil < 60);
        const Frame& last = outcome.frameAt(outcome.bandUntil);
        QVERIFY(outcome.boundsAt(last, 8).lower > last.lower->at(7) + 0.05);
        QCOMPARE(outcome.boundsAt(*outcome.frames.back(), 8).lower, outcome.frames.back()->lower->at(7));
        VERIFY_CONTAINS(levelBoundsNote(outcome),
                        QStringLiteral("After iteration %1").arg(outcome.bandUntil));
        VERIFY_CONTAINS(levelBoundsNote(outcome), "for any population size are shown");
    }

private:
    static Snapshot executed(const std::shared_ptr<const Setup>& setup) {
        Execution execution(setup, 1, {});
        while (!execution.allRunsEnded()) {
            execution.advance(setup->limits.iterations);
        }
        execution.finish();
        return execution.snapshot();
    }
};

const bool finiteBoundsAdded = addSuite<FiniteBoundsTest>();

} // namespace evoscope::test

#include "finite_bounds_test.moc"
