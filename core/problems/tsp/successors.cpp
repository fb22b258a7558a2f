#include "core/problems/tsp/successors.h"

#include "core/base/error.h"
#include "core/base/numbers.h"

#include <algorithm>

namespace evoscope {
namespace {

/// Gives `start` a successor along the cheapest path of reassignments. `before` has each city's predecessor,
/// or -1.
void augmentFrom(int start, const Distances& distances, Successors& own, Items& before) {
    const auto count = static_cast<int>(before.size());
    std::vector<double> reach(count, infinity);
    Items via(count, -1);
    Items open = firstNumbers(count);
    Items closed;
    double least = 0;
    for (int from = start; from >= 0; from = before[closed.back()]) {
        auto nearest = open.begin();
        for (auto to = open.begin(); to != open.end(); ++to) {
            if (const double length = least + distances(from, *to) + own.leaving[from] + own.entering[*to];
                *to != from && length < reach[*to]) {
                reach[*to] = length;
                via[*to] = from;
            }
            nearest =
                std::pair(reach[*to], before[*to] >= 0) < std::pair(reach[*nearest], before[*nearest] >= 0)
                    ? to
                    : nearest;
        }
        least = reach[closed.emplace_back(std::exchange(*nearest, open.back()))];
        open.pop_back();
    }
    own.leaving[start] -= least;
    for (const int to : std::span(closed).first(closed.size() - 1)) {
        own.leaving[before[to]] -= least - reach[to];
        own.entering[to] += least - reach[to];
    }
    for (int to = closed.back(); to >= 0;) {
        before[to] = via[to];
        to = std::exchange(own.next[via[to]], to);
    }
}

Items smallestSubtour(const Items& next) {
    Items smallest;
    std::vector<bool> isSeen(next.size());
    for (int start = 0; start < std::ssize(next); ++start) {
        Items subtour;
        for (int city = start; !isSeen[city]; city = next[city]) {
            isSeen[subtour.emplace_back(city)] = true;
        }
        smallest =
            !subtour.empty() && (smallest.empty() || subtour.size() < smallest.size()) ? subtour : smallest;
    }
    return smallest;
}

} // namespace

Successors Successors::of(const Distances& distances, bool isPath, const std::stop_token& stop) {
    if (distances.isSymmetric() || distances.cities() > mostCities) {
        return {};
    }
    const int count = distances.cities() + (isPath ? 1 : 0);
    Successors own{Items(count, -1), std::vector<double>(count), std::vector<double>(count)};
    Items before(count, -1);
    for (int city = 0; city < count; ++city) {
        throwIfStopped(stop);
        augmentFrom(city, distances, own, before);
    }
    return own;
}

Items Successors::patched(const Distances& distances) const {
    Items after = next;
    for (;;) {
        Items subtour = smallestSubtour(after);
        if (subtour.size() == after.size()) {
            return subtour;
        }
        std::tuple best(infinity, 0, 0);
        for (const int outer : differenceOf(firstNumbers(static_cast<int>(after.size())), sorted(subtour))) {
            for (const int inner : subtour) {
                best = std::min(best, {distances(inner, after[outer]) + distances(outer, after[inner]) -
                                           distances(inner, after[inner]) - distances(outer, after[outer]),
                                       inner, outer});
            }
        }
        std::swap(after[std::get<1>(best)], after[std::get<2>(best)]);
    }
}

} // namespace evoscope
