#pragma once

#include "core/base/items.h"
#include "core/base/random.h"
#include "core/problems/tsp/distances.h"
#include "core/search/recombination/crossing.h"

namespace evoscope {

/// A tour that knows where each city is.
struct PlacedTour {
    Items cities;
    Items places;

    PlacedTour() = default;
    explicit PlacedTour(Items order);

    int size() const { return static_cast<int>(cities.size()); }
    int next(int city) const { return cities[places[city] + 1 == size() ? 0 : places[city] + 1]; }
    int previous(int city) const { return cities[places[city] == 0 ? size() - 1 : places[city] - 1]; }
};

/// Nagata and Kobayashi's edge assembly crossover (EAX). The edges that only one parent has fall into cycles
/// that alternate between the parents. A child is the first parent with the second's edges along a cycle.
/// That may leave several subtours, which are joined by the cheapest exchanges of two edges.
class EdgeAssembly {
public:
    using Edges = std::vector<std::pair<int, int>>;

    /// From the first parent to a child.
    struct Change {
        Edges removed;
        Edges added;
        double gain = 0;
    };

    /// If it is `hasty`, it joins subtours several times as fast, and may miss the cheapest way.
    EdgeAssembly(const Distances& distances, const IndexLists& candidates, bool hasty = false)
        : distances_(distances),
          candidates_(candidates),
          directed_(!distances.isSymmetric()),
          hasty_(hasty) {}

    /// Where a city offers two ways on, chance decides the cycles.
    void setParents(PlacedTour first, const PlacedTour& second, Random& random);
    /// The cities of each. The edge from the first of them to the second is the first parent's.
    const IndexLists& cycles() const { return cycles_; }

    /// The child of some cycles, which lasts until the next call. Null if it is not shorter than the parent,
    /// or is not worth completing.
    const Change* childOf(std::span<const int> cycles);
    /// The child becomes the first parent. The cycles that it has left whole can still be used.
    void adopt(const Change& change);
    PlacedTour& parent() { return tour_; }

private:
    /// A stretch of the parent's places, in the direction of its subtour.
    struct Segment {
        int first = 0;
        int last = 0;
    };

    /// The edges before→inner and outer→after give way to outer→inner and before→after.
    struct Join {
        double cost = 0;
        int before = -1;
        int inner = -1;
        int outer = -1;
        int after = -1;
    };

    static constexpr int none = -1;
    static constexpr std::size_t firstParent = 0;
    static constexpr std::size_t secondParent = 1;
    /// Where a city's two neighbours stand in a pair.
    static constexpr std::size_t sideBefore = 0;
    static constexpr std::size_t sideAfter = 1;

    /// Uses up an edge of one parent, and returns the city that it leads to.
    int takeEdge(std::size_t parent, int from, Random& random);
    /// The path has come back to this place of its own.
    void shedCycle(std::size_t from);
    void traceCyclesFrom(int start, Random& random);
    bool isLinked(int from, int to) const {
        return links_[from][1] == to || (!directed_ && links_[from][0] == to);
    }
    void relink(std::span<const std::pair<int, int>> removed, std::span<const std::pair<int, int>> added);
    /// Cuts the parent at the edges that have gone.
    void findSubtours(const Edges& removed);
    std::span<const Segment> subtour(std::size_t index) const;
    std::size_t smallestSubtour() const;
    void markSubtour(std::span<const Segment> segments, char mark);
    void offerJoins(int inner, int outer, Join& best) const;
    /// Through the candidates of the marked cities, or else through any city.
    Join cheapestJoin(std::span<const Segment> segments, double limit) const;
    /// Returns false if that would cost `limit` or more.
    bool joinSmallestSubtour(double limit);
    /// Puts the segments of one subtour with those of the one that has `city`, in no order.
    void mergeSubtours(std::size_t index, int city);
    double lengthOfLink(int city, std::size_t side) const;
    void note(Edges& list, Edges& opposite, std::pair<int, int> edge) const;

    const Distances& distances_;
    const IndexLists& candidates_;
    bool directed_;
    bool hasty_;
    PlacedTour tour_;
    /// Each city's neighbours in the child being made. If direction matters, the one before it comes first.
    std::vector<std::array<int, 2>> links_;
    /// By parent and city: the edges that are in no cycle yet.
    std::array<std::vector<std::array<int, 2>>, 2> unused_;
    /// By city and parity: its place on the path being traced.
    std::vector<std::array<int, 2>> onPath_;
    Items path_;
    IndexLists cycles_;
    Change change_;
    Items cuts_;
    /// The segments of all subtours, and where each subtour's end.
    std::vector<Segment> segments_;
    Items subtourEnds_;
    /// By place.
    std::vector<char> marks_;
    /// The distances from each city's neighbours, or no value until they are needed.
    mutable std::vector<std::array<double, 2>> lengths_;
};

/// The best child of `first`, the shorter parent, among those of single cycles. It depends on the parents
/// alone. The picture's links are the cycles, with the child's own first if it has one.
Child assembleEdges(const Distances& distances, const IndexLists& candidates, const Crossing& crossing,
                    const Poll& poll, Subproblem* picture);

} // namespace evoscope
