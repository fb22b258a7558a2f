#include "core/experiment/studies/crossing_study.h"
#include "core/problems/tsp/edge_assembly.h"
#include "core/problems/tsp/neighbours.h"
#include "core/problems/tsp/tour_bound.h"
#include "tests/support/fixtures.h"
#include "tests/support/small_instances.h"
#include "tests/support/suites.h"

#include <set>

namespace evoscope::test {
namespace {

double shortestByEnumeration(const Tsp& tsp) {
    Items order = firstNumbers(tsp.size());
    double shortest = infinity;
    do { // NOLINT(cppcoreguidelines-avoid-do-while)
        shortest = std::min(shortest, -tsp.fitness(order));
    } while (std::next_permutation(order.begin() + (tsp.isPath() ? 0 : 1), order.end()));
    return shortest;
}

Items shuffledCities(int count, Random& random) {
    Items cities = firstNumbers(count);
    random.shuffle(cities);
    return cities;
}

} // namespace

class TourSolverTest : public QObject {
    Q_OBJECT

private slots:
    void neighboursAreAsNearAsASortFindsThem() {
        using Rule = Distances::Rule;
        Random random(1);
        for (const Rule rule : {Rule::Euclidean, Rule::Ceiling, Rule::Manhattan, Rule::Maximum, Rule::Att,
                                Rule::Geographic, Rule::Plane, Rule::Sphere}) {
            const bool isOnGlobe = rule == Rule::Geographic || rule == Rule::Sphere;
            std::vector<QPointF> points(150);
            for (QPointF& point : points) {
                point = QPointF(random.below(160) - 80, random.below(360) - 180) * (isOnGlobe ? 1 : 7);
            }
            std::fill_n(points.begin(), 4, points.back());
            const Distances distances(rule, points);
            const IndexLists lists = nearestCities(distances, 8, {});
            for (int city = 0; city < distances.cities(); ++city) {
                const auto from = [&](int other) { return distances(other, city); };
                Items others = differenceOf(firstNumbers(distances.cities()), {city});
                std::ranges::stable_sort(others, {}, from);
                QVERIFY(std::ranges::equal(lists[city], std::span(others).first(8), {}, from, from));
            }
        }
    }

    void theBoundIsBelowAndAutoAtTheOptimum() {
        Random random(2);
        for (int trial = 0; trial < 60; ++trial) {
            const QString problem = trial % 2 == 0 ? "tsp" : "hamiltonian-path";
            const QString generated =
                QStringLiteral("%1:n=%2,seed=%3").arg(problem).arg(3 + (trial / 3 % 6)).arg(trial);
            const LoadedInstance loaded =
                trial % 3 == 0
                    ? smallInstance(problem, random)
                    : loadInstance({.text = generated + (trial % 3 == 1 ? "" : ",distances=asymmetric")});
            const auto tsp = instanceAs<Tsp>(loaded);
            if (tsp->size() <= 8) {
                const double shortest = shortestByEnumeration(*tsp);
                QVERIFY2(heldKarpBound(*tsp, {}) <= shortest + 1e-9, textOf(*tsp).c_str());
                const double found =
                    runToEnd(experimentOf(loaded, "auto", "iterations=60"))->runs.front().objective;
                QVERIFY2(std::abs(found - shortest) < 1e-9, textOf(*tsp).c_str());
            }
        }
    }

    void noDistanceIsBelowItsFloorInSpace() {
        using enum Distances::Rule;
        Random random(3);
        for (const Distances::Rule rule :
             {Euclidean, Ceiling, Manhattan, Maximum, Att, Geographic, Plane, Sphere}) {
            const bool onGlobe = rule == Geographic || rule == Sphere;
            for (const double extent : {1e-4, 1.0, onGlobe ? 90 : 1e11}) {
                const auto coordinate = [&] { return extent * ((2 * random.uniform()) - 1); };
                std::vector<QPointF> points(40);
                std::vector<double> heights(onGlobe ? 0 : points.size());
                std::ranges::generate(points, [&] { return QPointF{coordinate(), coordinate()}; });
                std::ranges::generate(heights, coordinate);
                const Distances distances(rule, points, heights);
                const auto [factor, slack] = distances.floorInSpace();
                for (int pair = 0; pair < 40 * 40; ++pair) {
                    const auto from = distances.inSpace(pair / 40);
                    const auto to = distances.inSpace(pair % 40);
                    const double line = std::hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]);
                    QVERIFY(distances(pair / 40, pair % 40) >= (factor * line) - slack);
                }
            }
        }
    }

    void theBoundIsWithinTwoPercentOfPublishedOptima() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const QString file : {"tsp/berlin52.tsp", "tsp/kroA100.tsp", "tsp/gr24.tsp", "tsp/att48.tsp"}) {
            const double ratio =
                heldKarpBound(*instanceAs<Tsp>(loadInstance({.text = sharedPath("data/" + file)})), {}) /
                publishedValue(file);
            QVERIFY2(ratio <= 1 + 1e-12 && ratio > 0.98, qPrintable(file));
        }
    }

    void cyclesAlternateAndChildrenAreToursWithTheirStatedGain() {
        Random random(3);
        int children = 0;
        for (int trial = 0; trial < 120; ++trial) {
            const auto tsp = instanceAs<Tsp>(
                loadInstance({.text = QStringLiteral("tsp:n=%1,seed=%2%3")
                                          .arg(3 + random.below(50))
                                          .arg(trial)
                                          .arg(trial % 2 == 0 ? "" : ",distances=asymmetric")}));
            const std::array parents{PlacedTour(shuffledCities(tsp->size(), random)),
                                     PlacedTour(shuffledCities(tsp->size(), random))};
            const auto has = [&](int parent, int from, int to) {
                return tsp->isDirected()
                           ? (parent == 0 ? parents[0].next(from) : parents[1].previous(from)) == to
                           : parents[parent].next(from) == to || parents[parent].previous(from) == to;
            };
            EdgeAssembly assembly(tsp->distances(), tsp->candidates(), trial % 4 >= 2);
            assembly.setParents(parents[0], parents[1], random);
            const auto differing = std::ranges::count_if(
                parents[0].cities, [&](int city) { return !has(1, parents[0].next(city), city); });
            QCOMPARE(assembly.cycles().entries(), 2 * differing);
            for (int cycle = 0; cycle < assembly.cycles().size(); ++cycle) {
                const std::span<const int> cities = assembly.cycles()[cycle];
                for (int place = 0; place < std::ssize(cities); ++place) {
                    QVERIFY(has(place % 2, cities[place], cities[(place + 1) % cities.size()]));
                }
                EdgeAssembly own = assembly;
                if (const EdgeAssembly::Change* change = own.childOf({&cycle, 1})) {
                    const double gain = change->gain;
                    own.adopt(EdgeAssembly::Change(*change));
                    QVERIFY(std::ranges::is_permutation(own.parent().cities, parents[0].cities));
                    QCOMPARE(tsp->fitness(own.parent().cities) - tsp->fitness(parents[0].cities), gain);
                    ++children;
                }
            }
        }
        QVERIFY(children > 100);
    }

    void edgeAssemblyIsStudiedBesideTheExactOperator() {
        Random random(4);
        const auto tsp = instanceAs<Tsp>(loadInstance({.text = "hamiltonian-path:n=12"}));
        Crossing crossing{.first = shuffledCities(12, random), .second = shuffledCities(12, random)};
        const CrossingStudy exact = studyCrossing(*tsp, crossing, 1, {});
        crossing.options.method = CrossingOptions::Method::EdgeAssembly;
        const CrossingStudy study = studyCrossing(*tsp, crossing, 1, {});
        QCOMPARE(study.blind, exact.child.items);
        QVERIFY(study.objectives[2] < std::min(study.objectives[0], study.objectives[1]));
        QVERIFY(!study.child.proved);
        VERIFY_CONTAINS(study.verdict(tsp->scale()), "Alternating cycles");
    }

    void threadsDoNotChangeATour() {
        const Experiment experiment = experimentOf("tsp:n=250", "auto", "iterations=25");
        QCOMPARE(*runToEnd(experiment, {.threads = 1})->frames.back()->bestSolution,
                 *runToEnd(experiment, {.threads = 3})->frames.back()->bestSolution);
    }
};

const bool tourSolverTestAdded = addSuite<TourSolverTest>();

} // namespace evoscope::test

#include "tour_solver_test.moc"
