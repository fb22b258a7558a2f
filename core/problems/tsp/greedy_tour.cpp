#include "core/problems/tsp/greedy_tour.h"

#include "core/problems/tsp/disjoint_sets.h"
#include "core/problems/tsp/open_cities.h"

#include <algorithm>

namespace evoscope {
namespace {

/// Each city's neighbours on its path, or -1. If direction matters, the one before it comes first.
using PathLinks = std::vector<std::array<int, 2>>;

PathLinks greedyPaths(const Distances& distances, const IndexLists& candidates, double noise,
                      Random& random) {
    const int cities = distances.cities();
    const bool directed = !distances.isSymmetric();
    std::vector<std::tuple<float, int, int>> edges;
    for (int to = 0; to < cities; ++to) {
        for (const int from : candidates[to]) {
            if (from < cities && (directed || from < to || std::ranges::count(candidates[from], to) == 0)) {
                edges.emplace_back(distances(from, to) * (1 + (noise * random.uniform())), from, to);
            }
        }
    }
    random.shuffle(edges);
    std::ranges::stable_sort(edges, {}, [](const auto& edge) { return std::get<0>(edge); });
    PathLinks links(cities, {-1, -1});
    DisjointSets paths(cities);
    for (const auto& [length, from, to] : edges) {
        int& out = links[from].at(directed || links[from][1] < 0 ? 1 : 0);
        int& in = links[to].at(directed || links[to][0] < 0 ? 0 : 1);
        if (out < 0 && in < 0 && paths.find_set(from) != paths.find_set(to)) {
            paths.union_set(from, to);
            out = to;
            in = from;
        }
    }
    return links;
}

} // namespace

Items greedyTour(const Distances& distances, const IndexLists& candidates, double noise, Random& random,
                 const Poll& poll) {
    const PathLinks links = greedyPaths(distances, candidates, noise, random);
    Items starts = firstNumbers(distances.cities());
    std::erase_if(starts, [&](int city) {
        return links[city][0] >= 0 && (links[city][1] >= 0 || !distances.isSymmetric());
    });
    random.shuffle(starts);
    Items tour;
    for (OpenCities open(distances, starts, OpenCities::Gap::Stays); !open.empty();) {
        poll();
        const int first = tour.empty() ? starts.front() : open.nearestFrom(tour.back());
        for (int before = -1, city = first; city >= 0;) {
            tour.push_back(city);
            city = links[city][0] + links[city][1] - std::exchange(before, city);
        }
        open.close(first);
        open.close(tour.back());
    }
    return tour;
}

} // namespace evoscope
