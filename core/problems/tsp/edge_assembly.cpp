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
    lengths_.assign(tour_.size(), {noValue, noValue});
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
        if (unused_[firstParent][city][sideBefore] != none || unused_[firstParent][city][sideAfter] != none) {
            starts.push_back(city);
        }
    }
    random.shuffle(starts);
    cycles_.clear();
    for (const int start : starts) {
        traceCyclesFrom(start, random);
    }
}

int EdgeAssembly::takeEdge(std::size_t parent, int from, Random& random) {
    std::vector<std::array<int, 2>>& edges = unused_.at(parent);
    // If direction matters, the first parent's edges are followed forwards and the second's backwards.
    std::size_t side = parent == firstParent ? sideAfter : sideBefore;
    if (!directed_) {
        const bool hasBefore = edges[from][sideBefore] != none;
        const bool hasAfter = edges[from][sideAfter] != none;
        side = !hasBefore || (hasAfter && random.below(2) == 1) ? sideAfter : sideBefore;
    }
    const int to = std::exchange(edges[from].at(side), none);
    // The edge is listed at its other end too.
    std::size_t sideBack = side == sideAfter ? sideBefore : sideAfter;
    if (!directed_) {
        sideBack = edges[to][sideBefore] == from ? sideBefore : sideAfter;
    }
    edges[to].at(sideBack) = none;
    return to;
}

void EdgeAssembly::shedCycle(std::size_t from) {
    for (std::size_t place = from + 1; place < path_.size(); ++place) {
        onPath_[path_[place]].at(place % 2) = none;
    }
    const std::size_t length = path_.size() - from;
    // A cycle must begin with an edge of the first parent, and those leave the even places.
    path_.push_back(path_[from]);
    cycles_.append(std::span(path_).subspan(from + (from % 2), length));
    path_.resize(from + 1);
}

/// A path takes the parents' edges in turn. When it comes back to a city after an even number of them, it has
/// closed a cycle that alternates, and sheds that.
void EdgeAssembly::traceCyclesFrom(int start, Random& random) {
    const auto canLeaveStart = [&edges = unused_[firstParent][start], this] {
        return edges[sideAfter] != none || (!directed_ && edges[sideBefore] != none);
    };
    path_ = {start};
    onPath_[start][0] = 0;
    while (path_.size() > 1 || canLeaveStart()) {
        const std::size_t place = path_.size();
        const int city = takeEdge(place % 2 == 1 ? firstParent : secondParent, path_.back(), random);
        if (int& earlier = onPath_[city].at(place % 2); earlier == none) {
            earlier = static_cast<int>(place);
            path_.push_back(city);
        } else {
            shedCycle(earlier);
        }
    }
    onPath_[start][0] = none;
}

void EdgeAssembly::relink(std::span<const std::pair<int, int>> removed,
                          std::span<const std::pair<int, int>> added) {
    const auto replace = [this](int city, int side, int old, int other) {
        const std::size_t own = directed_ ? side : static_cast<int>(links_[city][0] != old);
        links_[city].at(own) = other;
        lengths_[city].at(own) = noValue;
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
    findSubtours(change_.removed);
    for (bool hasHope = true; hasHope && subtourEnds_.size() > 1;) {
        const bool isLast = hasty_ && subtourEnds_.size() == 2;
        hasHope = joinSmallestSubtour(hasty_ ? change_.gain - (isLast ? 0 : hopeless) : infinity) &&
                  change_.gain >= hopeless;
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
        for (int before = links_[city][0]; marks_[tour_.places[city]] == 0;) {
            const int place = tour_.places[city];
            const auto after = std::ranges::upper_bound(cuts_, place);
            const int last = place == *(after - 1) ? *after - 1 : *(after - 1);
            segments_.push_back({place, last});
            const int exit = tour_.cities[last];
            marks_[place] = marks_[last] = 1;
            before = last == place ? before : tour_.cities[last + (last > place ? -1 : 1)];
            city = links_[exit][0] + links_[exit][1] - std::exchange(before, exit);
        }
        if (std::ssize(segments_) > (subtourEnds_.empty() ? 0 : subtourEnds_.back())) {
            subtourEnds_.push_back(static_cast<int>(segments_.size()));
        }
    }
    for (const auto [first, last] : segments_) {
        marks_[first] = marks_[last] = 0;
    }
}

std::span<const EdgeAssembly::Segment> EdgeAssembly::subtour(std::size_t index) const {
    return {segments_.begin() + (index == 0 ? 0 : subtourEnds_[index - 1]),
            segments_.begin() + subtourEnds_[index]};
}

std::size_t EdgeAssembly::smallestSubtour() const {
    std::size_t smallest = 0;
    int fewest = tour_.size();
    for (std::size_t index = 0; index < subtourEnds_.size(); ++index) {
        int count = 0;
        for (const auto [first, last] : subtour(index)) {
            count += std::abs(last - first) + 1;
        }
        if (count < fewest) {
            fewest = count;
            smallest = index;
        }
    }
    return smallest;
}

void EdgeAssembly::markSubtour(std::span<const Segment> segments, char mark) {
    for (const auto [first, last] : segments) {
        std::fill_n(marks_.begin() + std::min(first, last), std::abs(last - first) + 1, mark);
    }
}

double EdgeAssembly::lengthOfLink(int city, std::size_t side) const {
    double& length = lengths_[city].at(side);
    if (std::isnan(length)) {
        length = side == sideBefore ? distances_(links_[city][sideBefore], city)
                                    : distances_(city, links_[city][sideAfter]);
    }
    return length;
}

void EdgeAssembly::offerJoins(int inner, int outer, Join& best) const {
    const double bridge = distances_(outer, inner);
    const std::size_t sides = directed_ ? 1 : 2;
    for (std::size_t innerSide = 0; innerSide < sides; ++innerSide) {
        const double open = bridge - lengthOfLink(inner, innerSide);
        for (std::size_t outerSide = 2 - sides; outerSide < 2; ++outerSide) {
            const double removed = lengthOfLink(outer, outerSide);
            // If the other new edge is the shorter, the same join is offered from its inner end as a rule.
            if (hasty_ && !directed_ && open + bridge - removed >= best.cost) {
                continue;
            }
            const int before = links_[inner].at(innerSide);
            const int after = links_[outer].at(outerSide);
            if (const double cost = open + distances_(before, after) - removed; cost < best.cost) {
                best = {cost, before, inner, outer, after};
            }
        }
    }
}

EdgeAssembly::Join EdgeAssembly::cheapestJoin(std::span<const Segment> segments, double limit) const {
    constexpr int hastyReach = 20;
    // Subtours lie closest where they were cut apart, so in haste the middle of a long segment is left out.
    const int reach = hasty_ ? hastyReach : tour_.size();
    Join best{.cost = limit};
    bool hasCandidate = false;
    for (const auto [first, last] : segments) {
        const auto [low, high] = std::minmax(first, last);
        for (int place = low; place <= high; ++place) {
            if (place == low + reach) {
                place = std::max(place, high - reach);
            }
            const int inner = tour_.cities[place];
            for (const int outer : candidates_[inner]) {
                if (marks_[tour_.places[outer]] == 0) {
                    hasCandidate = true;
                    offerJoins(inner, outer, best);
                }
            }
        }
    }
    for (int outer = 0; !hasCandidate && outer < tour_.size(); ++outer) {
        if (marks_[tour_.places[outer]] == 0) {
            offerJoins(tour_.cities[segments.front().first], outer, best);
        }
    }
    return best;
}

bool EdgeAssembly::joinSmallestSubtour(double limit) {
    const std::size_t smallest = smallestSubtour();
    markSubtour(subtour(smallest), 1);
    const auto [cost, before, inner, outer, after] = cheapestJoin(subtour(smallest), limit);
    markSubtour(subtour(smallest), 0);
    if (inner == none) {
        return false;
    }
    const std::array<std::pair<int, int>, 2> removed{{{before, inner}, {outer, after}}};
    const std::array<std::pair<int, int>, 2> added{{{outer, inner}, {before, after}}};
    relink(removed, added);
    std::ranges::for_each(removed, [this](auto edge) { note(change_.removed, change_.added, edge); });
    std::ranges::for_each(added, [this](auto edge) { note(change_.added, change_.removed, edge); });
    change_.gain -= cost;
    if (hasty_) {
        mergeSubtours(smallest, outer);
    } else {
        findSubtours(change_.removed);
    }
    return true;
}

void EdgeAssembly::mergeSubtours(std::size_t index, int city) {
    const auto holder = std::ranges::find_if(segments_, [place = tour_.places[city]](Segment own) {
        return std::min(own.first, own.last) <= place && place <= std::max(own.first, own.last);
    });
    const auto other = static_cast<std::size_t>(
        std::ranges::upper_bound(subtourEnds_, holder - segments_.begin()) - subtourEnds_.begin());
    const auto [earlier, later] = std::minmax(index, other);
    // The later one's segments move up to the end of the earlier one's.
    const auto moved = static_cast<int>(subtour(later).size());
    std::rotate(segments_.begin() + subtourEnds_[earlier], segments_.begin() + subtourEnds_[later - 1],
                segments_.begin() + subtourEnds_[later]);
    for (std::size_t between = earlier; between < later; ++between) {
        subtourEnds_[between] += moved;
    }
    subtourEnds_.erase(subtourEnds_.begin() + static_cast<std::ptrdiff_t>(later));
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
        if (first <= last) {
            cities.insert(cities.end(), tour_.cities.begin() + first, tour_.cities.begin() + last + 1);
        } else {
            cities.insert(cities.end(), tour_.cities.rend() - first - 1, tour_.cities.rend() - last);
        }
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
