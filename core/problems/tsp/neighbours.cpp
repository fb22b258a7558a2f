#include "core/problems/tsp/neighbours.h"

#include "core/base/error.h"
#include "core/base/items.h"
#include "core/problems/tsp/city_tree.h"
#include "core/problems/tsp/open_cities.h"

#include <boost/polygon/voronoi.hpp>

#include <algorithm>
#include <map>

namespace evoscope {
namespace {

using NearCities = std::vector<std::pair<double, int>>;

void offerCity(NearCities& near, std::pair<double, int> offer, std::size_t wanted) {
    if (near.size() < wanted || offer < near.back()) {
        near.insert(std::ranges::lower_bound(near, offer), offer);
        near.resize(std::min(near.size(), wanted));
    }
}

/// Rounding makes ties, so it asks the tree for more and more cities until the rest must be farther. With a
/// `twin` at the same place, the list is for all cities there: it has one more, and `city` may be among them.
NearCities nearestInTree(const Distances& distances, const CityTree& tree, int city, std::size_t wanted,
                         std::optional<int> twin = {}) {
    constexpr std::size_t mostTies = 2000;
    const Distances::Floor floor = distances.floorInSpace();
    for (std::size_t asked = wanted + 4;; asked *= 2) {
        std::vector<std::uint32_t> found(asked);
        std::vector<double> squares(asked);
        found.resize(tree.knnSearch(distances.inSpace(city).data(), asked, found.data(), squares.data()));
        NearCities near;
        for (const std::uint32_t other : found) {
            if (const int from = std::cmp_equal(other, city) ? twin.value_or(city) : static_cast<int>(other);
                from != city) {
                offerCity(near, {distances(from, city), other}, wanted + (twin ? 1 : 0));
            }
        }
        if (found.size() < asked || asked > mostTies ||
            (floor.factor * std::sqrt(squares.back())) - floor.slack > near.back().first) {
            return near;
        }
    }
}

/// Of cities at one place, only one gets edges.
std::vector<Items> delaunayNeighbours(const std::vector<QPointF>& places) {
    double extent = 1e-300;
    for (const QPointF place : places) {
        extent = std::max(extent, (place - places.front()).manhattanLength());
    }
    boost::polygon::default_voronoi_builder builder;
    for (const QPointF place : places) {
        const QPoint whole = ((place - places.front()) / extent * 1e8).toPoint();
        builder.insert_point(whole.x(), whole.y());
    }
    boost::polygon::voronoi_diagram<double> diagram;
    builder.construct(&diagram);
    std::vector<Items> neighbours(places.size());
    for (const auto& edge : diagram.edges()) {
        neighbours[edge.cell()->source_index()].push_back(
            static_cast<int>(edge.twin()->cell()->source_index()));
    }
    return neighbours;
}

/// Ties go to the next numbers, so that no city is everybody's choice.
Items cheapestByPrices(const Distances& distances, const Successors& successors, int city,
                       std::size_t wanted) {
    NearCities near;
    for (int step = 1; step < distances.cities(); ++step) {
        const int other = (city + step) % distances.cities();
        offerCity(near, {distances(other, city) + successors.leaving[other], step}, wanted);
    }
    Items cities;
    std::ranges::for_each(
        near, [&](const auto& entry) { cities.push_back((city + entry.second) % distances.cities()); });
    return cities;
}

void appendCities(IndexLists& lists, const NearCities& near) {
    std::ranges::for_each(near, [&lists](const auto& entry) { lists.push(entry.second); });
    lists.endList();
}

IndexLists nearestOnMap(const Distances& distances, std::size_t wanted, const std::stop_token& stop) {
    CityCloud cloud;
    for (int city = 0; city < distances.cities(); ++city) {
        cloud.points.push_back(distances.inSpace(city));
    }
    const CityTree tree(3, cloud);
    const Items firsts = firstCitiesAtSamePlace(distances);
    std::map<int, NearCities> ofSharedPlaces;
    IndexLists lists;
    for (int city = 0; city < distances.cities(); ++city) {
        throwIfStopped(stop);
        if (firsts[city] == city) {
            appendCities(lists, nearestInTree(distances, tree, city, wanted));
            continue;
        }
        NearCities& shared = ofSharedPlaces[firsts[city]];
        if (shared.empty()) {
            shared = nearestInTree(distances, tree, city, wanted, firsts[city]);
        }
        NearCities near = shared;
        std::erase_if(near, [city](const auto& entry) { return entry.second == city; });
        near.resize(std::min(near.size(), wanted));
        appendCities(lists, near);
    }
    return lists;
}

} // namespace

IndexLists nearestCities(const Distances& distances, std::size_t wanted, const std::stop_token& stop) {
    if (distances.rule() != Distances::Rule::Matrix) {
        return nearestOnMap(distances, wanted, stop);
    }
    IndexLists lists;
    for (int city = 0; city < distances.cities(); ++city) {
        throwIfStopped(stop);
        NearCities near;
        for (int other = 0; other < distances.cities(); ++other) {
            if (other != city) {
                offerCity(near, {distances(other, city), other}, wanted);
            }
        }
        appendCities(lists, near);
    }
    return lists;
}

IndexLists candidateCities(const Distances& distances, const IndexLists& nearest,
                           const Successors& successors, const std::stop_token& stop) {
    constexpr std::size_t fromNearest = 6;
    constexpr std::size_t most = 14;
    const bool hasMap = distances.rule() != Distances::Rule::Matrix;
    const std::vector<Items> around =
        hasMap ? delaunayNeighbours(distances.layout()) : std::vector<Items>(distances.cities());
    IndexLists lists;
    for (int city = 0; city < distances.cities(); ++city) {
        throwIfStopped(stop);
        Items others(nearest[city].begin(), nearest[city].end());
        std::erase(others, distances.cities());
        if (hasMap && distances.heights().empty()) {
            others.resize(std::min(others.size(), fromNearest));
        }
        others =
            successors.next.empty() ? others : cheapestByPrices(distances, successors, city, others.size());
        NearCities near;
        for (const int other : unionOf(sorted(others), sorted(around[city]))) {
            offerCity(near, {distances(other, city), other}, std::max(most, others.size()));
        }
        appendCities(lists, near);
    }
    return lists;
}

IndexLists withDepotFirst(const IndexLists& lists, bool isUsed) {
    IndexLists longer;
    for (int city = 0; city < lists.size(); ++city) {
        if (isUsed) {
            longer.push(lists.size());
        }
        longer.append(lists[city]);
    }
    longer.endList();
    return longer;
}

} // namespace evoscope
