#pragma once

#include "core/base/index_set.h"
#include "core/problems/conflicts/conflict_graph.h"

namespace evoscope {

/// A set without conflicts that changes by pushes: a vertex comes in, and those it conflicts with leave.
class ConflictWalk {
public:
    /// Of two vertices of `start` that conflict, the later stays.
    ConflictWalk(const ConflictGraph& graph, const Items& start, Random& random);

    Items items() const { return sorted(members_.members()); }

    /// Adds vertices of positive weight in random order, while any fits.
    void fill();
    void pushAtRandom(int moves);
    /// Drops vertices of negative weight, and makes gainful pushes and swaps of one vertex for two.
    void descend(const Poll& poll);
    /// Makes the best push that is not tabu, again and again. Returns the heaviest set on the way.
    Items searchWithTabu(const Poll& poll);

    /// Forces a random vertex in, fills the room that its rivals leave, and undoes most losses. One such step
    /// can move many vertices, which the tabu search does not foresee. Returns the heaviest set on the way.
    /// The graph lists its conflicts.
    Items searchWithKicks(const Poll& poll);

private:
    std::int64_t gain(int vertex) const {
        return graph_.units(vertex) - (graph_.isComplement() ? total_ - listed_[vertex] : listed_[vertex]);
    }
    void toggle(int vertex);
    /// Leaves those that went in evicted_.
    void push(int vertex);
    /// Notes in `toggled` what has come and gone. Returns the number of neighbours that it has looked at.
    std::size_t kick(int vertex, Items& toggled);
    bool swapOneForTwo(int member);
    int bestPush(const std::vector<int>& tabuUntil, int step, std::int64_t record);

    const ConflictGraph& graph_;
    Random& random_;
    IndexSet members_;
    std::int64_t total_ = 0;
    /// The weight of the members in each vertex's list.
    std::vector<std::int64_t> listed_;
    Items evicted_;
    Items order_;
};

} // namespace evoscope
