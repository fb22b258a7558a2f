#include "core/problems/tsp/tour_breeding.h"

#include <algorithm>

namespace evoscope {
namespace {

/// The cycle, and a few that pass near it on the first parent.
Items groupAround(int cycle, const EdgeAssembly& assembly,
                  const std::vector<std::pair<int, int>>& cyclesByPlace, const PlacedTour& first,
                  Random& random) {
    Items group{cycle};
    for (int tries = 1 + random.below(12); tries > 0; --tries) {
        const std::span<const int> cities =
            assembly.cycles()[group[random.below(static_cast<int>(group.size()))]];
        const int place = first.places[cities[random.below(static_cast<int>(cities.size()))]];
        const auto near = std::ranges::lower_bound(cyclesByPlace, std::pair(place, 0)) -
                          cyclesByPlace.begin() + random.below(6) - 2;
        if (const int other =
                cyclesByPlace[(near + std::ssize(cyclesByPlace)) % std::ssize(cyclesByPlace)].second;
            std::ranges::count(group, other) == 0) {
            group.push_back(other);
        }
    }
    return group;
}

} // namespace

EdgeCensus::EdgeCensus(std::span<const PlacedTour> tours, bool directed)
    : directed_(directed), counts_(tours.front().size()), entropies_{0} {
    for (const PlacedTour& tour : tours) {
        std::ranges::for_each(tour.cities, [&](int city) { add({city, tour.next(city)}, 1); });
    }
    for (std::size_t count = 1; count <= tours.size() + 1; ++count) {
        const double share = static_cast<double>(count) / static_cast<double>(tours.size());
        entropies_.push_back(-share * std::log(share));
    }
}

std::pair<int, int> EdgeCensus::keyOf(std::pair<int, int> edge) const {
    return directed_ || edge.first < edge.second ? edge : std::pair(edge.second, edge.first);
}

int EdgeCensus::countOf(std::pair<int, int> edge) const {
    const auto [from, to] = keyOf(edge);
    const auto found = std::ranges::find(counts_[from], to, &std::pair<int, int>::first);
    return found == counts_[from].end() ? 0 : found->second;
}

void EdgeCensus::add(std::pair<int, int> edge, int amount) {
    const auto [from, to] = keyOf(edge);
    const auto found = std::ranges::find(counts_[from], to, &std::pair<int, int>::first);
    (found == counts_[from].end() ? counts_[from].emplace_back(to, 0) : *found).second += amount;
}

void EdgeCensus::apply(const EdgeAssembly::Change& change) {
    std::ranges::for_each(change.removed, [this](auto edge) { add(edge, -1); });
    std::ranges::for_each(change.added, [this](auto edge) { add(edge, 1); });
}

double EdgeCensus::lossOfDiversity(const EdgeAssembly::Change& change) const {
    double loss = 0;
    for (const auto& edge : change.removed) {
        const int count = std::max(countOf(edge), 1);
        loss += entropies_[count] - entropies_[count - 1];
    }
    for (const auto& edge : change.added) {
        const int count = countOf(edge);
        loss += entropies_[count] - entropies_[count + 1];
    }
    return loss;
}

Offspring breed(EdgeAssembly& assembly, const PlacedTour& first, const PlacedTour& second,
                const EdgeCensus& census, bool groups, Random& random, const Poll& poll) {
    // The best child of each batch is adopted. In a small tour a few are choice enough, and cost little
    // beside setting up the parents. A large one has room for several changes that do not meet.
    const std::size_t batchSize = std::clamp(first.size() / 130, 8, 15);
    constexpr std::size_t citiesPerBatch = 1200;
    assembly.setParents(first, second, random);
    Items order = firstNumbers(assembly.cycles().size());
    std::vector<std::pair<int, int>> cyclesByPlace;
    for (const int cycle : groups ? order : Items()) {
        std::ranges::for_each(assembly.cycles()[cycle],
                              [&](int city) { cyclesByPlace.emplace_back(first.places[city], cycle); });
    }
    std::ranges::sort(cyclesByPlace);
    random.shuffle(order);
    order.resize(std::min(order.size(), batchSize * (1 + (first.size() / citiesPerBatch))));
    Offspring offspring;
    for (std::size_t begin = 0; begin < order.size(); begin += batchSize) {
        poll();
        EdgeAssembly::Change best;
        double highest = 0;
        for (const int& cycle : std::span(order).subspan(begin, std::min(batchSize, order.size() - begin))) {
            const EdgeAssembly::Change* child =
                groups ? assembly.childOf(groupAround(cycle, assembly, cyclesByPlace, first, random))
                       : assembly.childOf({&cycle, 1});
            if (const double merit =
                    child != nullptr ? child->gain / std::max(census.lossOfDiversity(*child), 1e-8) : 0;
                merit > highest) {
                highest = merit;
                best = *child;
            }
        }
        if (highest > 0) {
            assembly.adopt(offspring.changes.emplace_back(std::move(best)));
        }
    }
    offspring.tour = std::move(assembly.parent());
    return offspring;
}

} // namespace evoscope
