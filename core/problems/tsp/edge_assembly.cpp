#include "core/problems/tsp/edge_assembly.h"

#include <algorithm>

namespace evoscope {

PlacedTour::PlacedTour(Items order) : cities(std::move(order)), places(cities.size()) {
    for (int place = 0; place < size(); ++place) {
        places[cities[place]] = place;
    }
}

void EdgeAssembly::setParents(PlacedTour first, const PlacedTour& second, Random& random) {
    tour_ = std::move(first);
    links_.resize(tour_.size());
    marks_.resize(tour_.size());
    onPath_.resize(tour_.size(), {-1, -1});
    std::ranges::for_each(unused_, [this](auto& edges) { edges.resize(tour_.size()); });
    Items starts;
    for (int city = 0; city < tour_.size(); ++city) {
        const std::array own = links_[city] = {tour_.previous(city), tour_.next(city)};
        const std::array other{second.previous(city), second.next(city)};
        const auto unshared = [this](std::array<int, 2> sides, std::array<int, 2> rival) {
            return std::array{sides[0] == rival[0] || (!directed_ && sides[0] == rival[1]) ? -1 : sides[0],
                              sides[1] == rival[1] || (!directed_ && sides[1] == rival[0]) ? -1 : sides[1]};
        };
        unused_[0][city] = unshared(own, other);
        unused_[1][city] = unshared(other, own);
        if (unused_[0][city] != std::array{-1, -1}) {
            starts.push_back(city);
        }
    }
    random.shuffle(starts);
    traceCycles(starts, random);
}

/// A path takes the parents' edges in turn, the second's backwards, and sheds a cycle whenever it closes one.
void EdgeAssembly::traceCycles(const Items& starts, Random& random) {
    cycles_.clear();
    Items path;
    for (const int start : starts) {
        path = {start};
        onPath_[start][0] = 0;
        while (path.size() > 1 || unused_[0][start][1] >= 0 || (!directed_ && unused_[0][start][0] >= 0)) {
            const std::size_t parent = 1 - (path.size() % 2);
            auto& edges = unused_.at(parent);
            std::array<int, 2>& ways = edges[path.back()];
            std::size_t side = 1 - parent;
            if (!directed_) {
                side = ways[0] < 0 || (ways[1] >= 0 && random.below(2) == 1) ? 1 : 0;
            }
            const int city = std::exchange(ways.at(side), -1);
            edges[city].at(directed_ ? parent : static_cast<std::size_t>(edges[city][0] != path.back())) = -1;
            int& earlier = onPath_[city].at(1 - parent);
            if (earlier < 0) {
                earlier = static_cast<int>(path.size());
                path.push_back(city);
                continue;
            }
            const auto from = static_cast<std::size_t>(earlier);
            for (std::size_t place = from + 1; place < path.size(); ++place) {
                onPath_[path[place]].at(place % 2) = -1;
            }
            path.push_back(city);
            cycles_.append(std::span(path).subspan(from + (from % 2), path.size() - from - 1));
            path.resize(from + 1);
        }
        onPath_[start][0] = -1;
    }
}

void EdgeAssembly::relink(std::span<const std::pair<int, int>> removed,
                          std::span<const std::pair<int, int>> added) {
    const auto replace = [this](int city, int side, int old, int other) {
        links_[city].at(directed_ ? side : static_cast<int>(links_[city][0] != old)) = other;
    };
    for (const auto& [from, to] : removed) {
        replace(from, 1, to, -1);
        replace(to, 0, from, -1);
    }
    for (const auto& [from, to] : added) {
        replace(from, 1, -1, to);
        replace(to, 0, -1, from);
    }
}

const EdgeAssembly::Change* EdgeAssembly::childOf(std::span<const int> cycles) {
    change_.removed.clear();
    change_.added.clear();
    change_.gain = 0;
    double length = 0;
    for (const int cycle : cycles) {
        const std::span<const int> cities = cycles_[cycle];
        for (std::size_t place = 0; place < cities.size(); place += 2) {
            const auto [from, to] = change_.removed.emplace_back(cities[place], cities[place + 1]);
            const int other = change_.added.emplace_back(cities[(place + 2) % cities.size()], to).first;
            if (!isLinked(from, to) || isLinked(other, to)) {
                return nullptr;
            }
            length += std::abs(distances_(from, to));
            change_.gain += distances_(from, to) - distances_(other, to);
        }
    }
    // Joining subtours seldom gains much.
    const double hopeless = -length / static_cast<double>(change_.removed.size());
    if (change_.gain < hopeless) {
        return nullptr;
    }
    relink(change_.removed, change_.added);
    for (findSubtours(change_.removed); subtourEnds_.size() > 1 && change_.gain >= hopeless;
         findSubtours(change_.removed)) {
        joinSmallestSubtour();
    }
    relink(change_.added, change_.removed);
    return subtourEnds_.size() == 1 && change_.gain > 1e-12 * length ? &change_ : nullptr;
}

void EdgeAssembly::findSubtours(const Edges& removed) {
    // A segment begins at each of these places, and none wraps around.
    cuts_ = {0, tour_.size()};
    for (const auto& [from, to] : removed) {
        cuts_.push_back(tour_.places[tour_.next(from) == to ? to : from]);
    }
    std::ranges::sort(cuts_);
    cuts_.erase(std::ranges::unique(cuts_).begin(), cuts_.end());
    segments_.clear();
    subtourEnds_.clear();
    for (const int start : std::span(cuts_).first(cuts_.size() - 1)) {
        int city = tour_.cities[start];
        for (int before = links_[city][0]; marks_[city] == 0;) {
            const int place = tour_.places[city];
            const auto after = std::ranges::upper_bound(cuts_, place);
            const int last = place == *(after - 1) ? *after - 1 : *(after - 1);
            segments_.push_back({place, last});
            const int exit = tour_.cities[last];
            marks_[city] = marks_[exit] = 1;
            before = last == place ? before : tour_.cities[last + (last > place ? -1 : 1)];
            city = links_[exit][0] + links_[exit][1] - std::exchange(before, exit);
        }
        if (std::ssize(segments_) > (subtourEnds_.empty() ? 0 : subtourEnds_.back())) {
            subtourEnds_.push_back(static_cast<int>(segments_.size()));
        }
    }
    for (const auto [first, last] : segments_) {
        marks_[tour_.cities[first]] = marks_[tour_.cities[last]] = 0;
    }
}

std::span<const EdgeAssembly::Segment> EdgeAssembly::smallestSubtour() const {
    std::span<const Segment> smallest;
    for (int fewest = tour_.size(), begin = 0; const int end : subtourEnds_) {
        const std::span<const Segment> subtour(segments_.begin() + std::exchange(begin, end),
                                               segments_.begin() + end);
        int count = 0;
        std::ranges::for_each(subtour,
                              [&count](Segment own) { count += std::abs(own.last - own.first) + 1; });
        if (count < fewest) {
            fewest = count;
            smallest = subtour;
        }
    }
    return smallest;
}

void EdgeAssembly::joinSmallestSubtour() {
    const std::span<const Segment> smallest = smallestSubtour();
    const auto forEachCity = [&](const auto& visit) {
        for (const auto [first, last] : smallest) {
            std::ranges::for_each(
                std::span(tour_.cities).subspan(std::min(first, last), std::abs(last - first) + 1), visit);
        }
    };
    // The edges before→inner and outer→after give way to outer→inner and before→after.
    const std::size_t sides = directed_ ? 1 : 2;
    std::array<int, 4> best{};
    double least = infinity;
    const auto consider = [&](int inner, int outer) {
        const double bridge = distances_(outer, inner);
        for (const int before : std::span(links_[inner]).first(sides)) {
            const double open = bridge - distances_(before, inner);
            for (const int after : std::span(links_[outer]).last(sides)) {
                if (const double cost = open + distances_(before, after) - distances_(outer, after);
                    cost < least) {
                    least = cost;
                    best = {before, inner, outer, after};
                }
            }
        }
    };
    forEachCity([this](int city) { marks_[city] = 1; });
    forEachCity([&](int inner) {
        for (const int outer : candidates_[inner]) {
            if (marks_[outer] == 0) {
                consider(inner, outer);
            }
        }
    });
    for (int outer = std::isinf(least) ? 0 : tour_.size(); outer < tour_.size(); ++outer) {
        if (marks_[outer] == 0) {
            consider(tour_.cities[smallest.front().first], outer);
        }
    }
    forEachCity([this](int city) { marks_[city] = 0; });

    const auto [before, inner, outer, after] = best;
    const std::array<std::pair<int, int>, 2> removed{{{before, inner}, {outer, after}}};
    const std::array<std::pair<int, int>, 2> added{{{outer, inner}, {before, after}}};
    relink(removed, added);
    std::ranges::for_each(removed, [this](auto edge) { note(change_.removed, change_.added, edge); });
    std::ranges::for_each(added, [this](auto edge) { note(change_.added, change_.removed, edge); });
    change_.gain -= least;
}

/// An edge that goes and comes back is no change.
void EdgeAssembly::note(Edges& list, Edges& opposite, std::pair<int, int> edge) const {
    const auto isSame = [&](auto other) {
        return other == edge || (!directed_ && other == std::pair(edge.second, edge.first));
    };
    if (std::erase_if(opposite, isSame) == 0) {
        list.push_back(edge);
    }
}

void EdgeAssembly::adopt(const Change& change) {
    relink(change.removed, change.added);
    findSubtours(change.removed);
    Items cities;
    cities.reserve(tour_.size());
    for (const auto [first, last] : segments_) {
        first <= last
            ? cities.insert(cities.end(), tour_.cities.begin() + first, tour_.cities.begin() + last + 1)
            : cities.insert(cities.end(), tour_.cities.rend() - first - 1, tour_.cities.rend() - last);
    }
    tour_ = PlacedTour(std::move(cities));
}

Child assembleEdges(const Distances& distances, const IndexLists& candidates, const Crossing& crossing,
                    const Poll& poll, Subproblem* picture) {
    constexpr std::size_t mostChildren = 30;
    std::uint64_t seed = 0;
    for (std::size_t place = 0; place < crossing.first.size(); ++place) {
        seed = Random::scramble(seed + crossing.first[place]) + crossing.second[place];
    }
    Random random(seed);
    EdgeAssembly assembly(distances, candidates);
    assembly.setParents(PlacedTour(crossing.first), PlacedTour(crossing.second), random);
    Items order = firstNumbers(assembly.cycles().size());
    random.shuffle(order);
    EdgeAssembly::Change best;
    for (int& cycle : std::span(order).first(std::min(order.size(), mostChildren))) {
        poll();
        if (const EdgeAssembly::Change* child = assembly.childOf({&cycle, 1});
            child != nullptr && child->gain > best.gain) {
            best = *child;
            std::swap(cycle, order.front());
        }
    }
    for (const int cycle : picture != nullptr ? order : Items()) {
        picture->links.append(assembly.cycles()[cycle]);
    }
    assembly.adopt(best);
    return {.items = assembly.parent().cities, .subproblemSize = assembly.cycles().entries()};
}

} // namespace evoscope
