#include "core/problems/tsp/tsp.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/platform/extended.h"
#include "core/problems/tsp/city_table.h"
#include "core/problems/tsp/distance_table.h"
#include "core/problems/tsp/edge_assembly.h"
#include "core/problems/tsp/neighbours.h"
#include "core/problems/tsp/open_cities.h"
#include "core/problems/tsp/tour_bound.h"
#include "core/problems/tsp/tour_recombination.h"
#include "core/problems/tsp/tour_walk.h"
#include "core/problems/tsp/tsplib.h"
#include "core/search/gene_space.h"
#include "core/search/operators/permutation.h"

#include <algorithm>

namespace evoscope {

Quantities Tsp::facts() const {
    return {{"cities", Tr::tr("Cities"), 1.0 * size()}};
}

QStringList Tsp::notes() const {
    using Rule = Distances::Rule;
    const std::vector<QPointF>& points = distances_.points();
    const Rule rule = distances_.rule();
    if (rule == Rule::Geographic) {
        const auto hasOddMinutes = [](QPointF point) {
            return std::max(std::fmod(std::abs(point.x()), 1), std::fmod(std::abs(point.y()), 1)) > 0.605;
        };
        return std::ranges::any_of(points, hasOddMinutes)
                   ? QStringList{Tr::tr(
                         "GEO coordinates are read as degrees and minutes, but some have more than "
                         "60 minutes. They may be decimal degrees.")}
                   : QStringList();
    }
    if (rule == Rule::Matrix || rule == Rule::Plane || rule == Rule::Sphere) {
        return {};
    }
    const auto [left, right] = std::ranges::minmax(points, {}, &QPointF::x);
    const auto [low, high] = std::ranges::minmax(points, {}, &QPointF::y);
    const double extent = std::max(right.x() - left.x(), high.y() - low.y());
    if (extent >= 3 * std::sqrt(size())) {
        return {};
    }
    return {extent < 1
                ? Tr::tr("This format's rounding makes the distances 0 or 1. Multiply the coordinates, "
                         "or give them as a table with the header x,y.")
                : Tr::tr("The cities lie so close together that this format's rounding to whole numbers "
                         "changes their distances much.")};
}

FitnessScale Tsp::scale() const {
    return {.objectiveName = Tr::phrase("Length"),
            .minimise = true,
            .feasibleFrom = -distances_.longestRoute(),
            .integral = distances_.isIntegral(),
            .selectionMargin = 1};
}

Verdict Tsp::check(const Solution& solution) const {
    const std::vector<bool> visited = chosenItems(solution, size());
    const std::vector<int>& cities = solution.items;
    Verdict verdict{.objective =
                        isPath_ || cities.empty() ? 0 : distances_(cities.back() - 1, cities.front() - 1)};
    for (std::size_t at = 1; at < cities.size(); ++at) {
        verdict.objective += distances_(cities[at - 1] - 1, cities[at] - 1);
    }
    for (std::size_t at = isPath_ ? 1 : 0; at < cities.size(); ++at) {
        const int from = cities[(at + cities.size() - 1) % cities.size()] - 1;
        const int to = cities[at] - 1;
        verdict.magnitude += std::abs(distances_(from, to));
        if (!distances_.hasRoad(from, to)) {
            verdict.violation =
                Tr::tr("There is no road from %1 to %2.").arg(inQuotes(nameOf(from)), inQuotes(nameOf(to)));
        }
    }
    for (int city = 0; city < size() && verdict.feasible(); ++city) {
        verdict.violation = visited[city] ? QString() : Tr::tr("City %1 is not visited.").arg(city + 1);
    }
    return verdict;
}

Table Tsp::describe(const Solution& solution) const {
    Table table{
        .columns = {{"city", Tr::tr("City")}, {"step", Tr::tr("Step")}, {"distance", Tr::tr("To next")}}};
    const Items tour = closed(encode(solution));
    for (std::size_t at = 0; at < solution.items.size(); ++at) {
        const int next = tour[(at + 1) % tour.size()];
        table.rows.push_back({tour[at] + 1.0, static_cast<double>(at + 1),
                              distances_.hasRoad(tour[at], next) ? distances_(tour[at], next) : noValue});
    }
    return table;
}

void Tsp::write(QIODevice& device) const {
    if (!distances_.isComplete()) {
        writeDistanceTable(device, distances_);
        return;
    }
    distances_.rule() >= Distances::Rule::Plane ? writeCityTable(device, distances_)
                                                : writeTsplib(device, distances_);
}

GeneSpace Tsp::geneSpace() const {
    GeneSpace tours = Combinatorial::geneSpace();
    tours.distance = [this](int from, int to) { return from == to ? 0.0 : distances_(from, to); };
    return tours;
}

double Tsp::fitness(const Items& items) const {
    ExtendedSum length = isPath_ ? 0 : distances_(items.back(), items.front());
    for (std::size_t at = 1; at < items.size(); ++at) {
        length += distances_(items[at - 1], items[at]);
    }
    return -static_cast<double>(length);
}

const IndexLists& Tsp::nearest(const std::stop_token& stop) const {
    return nearest_.get(stop, [&] { return distances_.nearestBefore(isPath_, stop); });
}

const IndexLists& Tsp::candidates(const std::stop_token& stop) const {
    return candidates_.get(stop, [&] {
        return withDepotFirst(candidateCities(distances_, nearest(stop), successors(stop), stop), isPath_);
    });
}

const Successors& Tsp::successors(const std::stop_token& stop) const {
    return successors_.get(stop, [&] { return Successors::of(distances_, isPath_, stop); });
}

Items Tsp::closed(Items items) const {
    if (isPath_) {
        items.push_back(size());
    }
    return items;
}

Items Tsp::opened(Items tour) const {
    std::ranges::rotate(tour, std::ranges::find(tour, isPath_ ? size() : 0));
    std::erase(tour, size());
    if (distances_.isSymmetric() && tour.back() < tour[isPath_ ? 0 : 1]) {
        std::reverse(tour.begin() + (isPath_ ? 0 : 1), tour.end());
    }
    return tour;
}

Items Tsp::blend(const Items& first, const Items& second, Random& random) const {
    return orderCrossover(first, second, random);
}

Items Tsp::create(Random& random) const {
    const IndexLists& lists = nearest();
    OpenCities unvisited(distances_, firstNumbers(size()), OpenCities::Gap::TakesLast);
    Items tour{random.below(size())};
    for (unvisited.close(tour.back()); !unvisited.empty(); unvisited.close(tour.back())) {
        const std::span<const int> near = lists[tour.back()];
        const auto found = std::ranges::find_if(
            near, [&](int city) { return unvisited.contains(city) && random.chance(0.9); });
        tour.push_back(found != near.end() ? *found : unvisited.nearestTo(tour.back()));
    }
    std::ranges::reverse(tour);
    return opened(closed(std::move(tour)));
}

Items Tsp::draw(Random& random) const {
    Items tour = firstNumbers(size());
    random.shuffle(tour);
    return opened(closed(std::move(tour)));
}

void Tsp::mutate(Items& items, int moves, Random& random) const {
    Items tour = closed(std::move(items));
    for (int move = 0; move < moves; ++move) {
        const int city = random.below(size());
        const std::span<const int> near = nearest()[city];
        const int before = near[random.below(static_cast<int>(near.size()))];
        std::ranges::rotate(tour, std::ranges::find(tour, before));
        const auto place = std::ranges::find(tour, city);
        if (distances_.isSymmetric() && random.chance(0.5)) {
            std::reverse(tour.begin() + 1, place + 1);
        } else {
            std::rotate(tour.begin() + 1, place,
                        place + 1 + random.below(std::min(30, static_cast<int>(tour.end() - place))));
        }
    }
    items = opened(std::move(tour));
}

void Tsp::descend(Items& items, Random& /*random*/, const Poll& poll) const {
    TourWalk walk(distances_, nearest(), closed(items));
    walk.descendEverywhere(poll);
    items = opened(walk.tour());
}

std::optional<Solution> Tsp::buildGreedily(const std::stop_token& stop) const {
    warmUp(stop);
    Random random(1);
    return solutionOf(create(random));
}

std::optional<ObjectiveBound> Tsp::computeBound(const std::stop_token& stop) const {
    if (size() < 3 || size() > mostCitiesWithBound) {
        return std::nullopt;
    }
    const double bound = heldKarpBound(*this, stop);
    if (bound > distances_.longestRoute()) {
        throw InputError(Tr::tr("No route along these roads visits every city once."));
    }
    return ObjectiveBound{.value = bound, .name = Tr::phrase("Held–Karp bound")};
}

Child Tsp::solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const {
    const Items& better = betterParent(crossing);
    Crossing tours{.options = crossing.options};
    tours.first = closed(better);
    tours.second = closed(&better == &crossing.first ? crossing.second : crossing.first);
    using Method = CrossingOptions::Method;
    const Method method = crossing.options.method;
    Child child = method == Method::EdgeAssembly
                      ? assembleEdges(distances_, candidates(), tours, poll, picture)
                      : recombineTours(distances_, tours, poll);
    child.items = opened(std::move(child.items));
    if (picture != nullptr) {
        picture->shape = Subproblem::Shape::Tour;
        picture->method = method == Method::Partition ? Tr::phrase("partition crossover")
                                                      : Tr::phrase("a search of the contracted graph");
        picture->method = method == Method::EdgeAssembly ? Tr::phrase("edge assembly") : picture->method;
    }
    return child;
}

} // namespace evoscope
