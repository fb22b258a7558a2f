#include "core/base/index_set.h"
#include "core/problems/packing/bins.h"
#include "core/problems/tsp/neighbours.h"
#include "core/problems/tsp/open_cities.h"
#include "tests/support/suites.h"

namespace evoscope::test {
namespace {

/// On a grid of this side, so that many are equally far, and on a small one many coincide.
Distances citiesOnGrid(Distances::Rule rule, int cities, int side, Random& random) {
    std::vector<QPointF> points(cities);
    std::ranges::generate(points,
                          [&] { return QPointF{1.0 * random.below(side), 1.0 * random.below(side)}; });
    return {rule, points};
}

} // namespace

/// The quick searches of large instances give what plain scans do, ties included.
class OpenCitiesTest : public QObject {
    Q_OBJECT

private slots:
    void theNearestIsThatOfAScan() {
        using Rule = Distances::Rule;
        Random random(3);
        for (const auto& [rule, side] : {std::pair{Rule::Euclidean, 4},
                                         {Rule::Euclidean, 300},
                                         {Rule::Manhattan, 60},
                                         {Rule::Maximum, 60},
                                         {Rule::Att, 500},
                                         {Rule::Plane, 70}}) {
            const Distances distances = citiesOnGrid(rule, 3100, side, random);
            OpenCities open(distances, firstNumbers(distances.cities()), OpenCities::Gap::TakesLast);
            IndexSet plain(distances.cities());
            std::ranges::for_each(firstNumbers(distances.cities()),
                                  [&plain](int city) { plain.insert(city); });
            for (int city = 0; plain.size() > 1; city = open.nearestTo(city)) {
                open.close(city);
                plain.erase(city);
                if (plain.size() % 7 == 0) {
                    QCOMPARE(open.nearestTo(city), std::ranges::min(plain.members(), {}, [&](int other) {
                                 return distances(other, city);
                             }));
                }
            }
        }
    }

    void citiesAtOnePlaceHaveTheNeighboursOfAScan() {
        Random random(4);
        for (const auto& [rule, side] : {std::pair{Distances::Rule::Euclidean, 3},
                                         {Distances::Rule::Euclidean, 14},
                                         {Distances::Rule::Geographic, 9}}) {
            const Distances distances = citiesOnGrid(rule, 300, side, random);
            const IndexLists lists = nearestCities(distances, 10, {});
            for (int city = 0; city < distances.cities(); ++city) {
                Items others = firstNumbers(distances.cities());
                std::erase(others, city);
                std::ranges::stable_sort(others, {}, [&](int other) { return distances(other, city); });
                QVERIFY(std::ranges::equal(lists[city], std::span(others).first(10)));
            }
        }
    }

    void firstFitTakesTheFirstBinWithRoom() {
        Random random(5);
        std::vector<std::int64_t> sizes(700);
        std::ranges::generate(sizes, [&random] { return random.below(101); });
        std::ranges::sort(sizes, std::greater());
        Bins bins(sizes, 100, Items(sizes.size(), -1));
        bins.placeWaiting();
        std::vector<std::int64_t> loads(sizes.size());
        Items expected;
        for (const std::int64_t size : sizes) {
            const auto fit =
                std::ranges::find_if(loads, [size](std::int64_t load) { return load + size <= 100; });
            *fit += size;
            expected.push_back(static_cast<int>(fit - loads.begin()));
        }
        QCOMPARE(bins.assignment(), expected);
    }
};

const bool openCitiesTestAdded = addSuite<OpenCitiesTest>();

} // namespace evoscope::test

#include "open_cities_test.moc"
