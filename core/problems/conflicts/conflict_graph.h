#pragma once

#include "core/base/index_lists.h"
#include "core/base/random.h"
#include "core/search/recombination/solution_space.h"
#include "core/solvers/bipartite_cut.h"

#include <optional>

namespace evoscope {

/// Weighted vertices, some pairs of which exclude each other. The aim is a heaviest set without such a pair.
class ConflictGraph {
public:
    /// The lists are symmetric, ascending and without loops. With `complement`, they name the pairs that do
    /// not conflict.
    ConflictGraph(std::vector<double> weights, IndexLists neighbours, bool complement);

    int size() const { return static_cast<int>(weights_.size()); }
    double weight(int vertex) const { return weights_[vertex]; }
    const std::vector<double>& weights() const { return weights_; }
    /// Whole numbers in proportion to the weights.
    std::int64_t units(int vertex) const { return units_[vertex]; }
    std::span<const int> neighbours(int vertex) const { return neighbours_[vertex]; }
    bool isComplement() const { return complement_; }
    /// For two different vertices.
    bool conflict(int first, int second) const;
    double weightOf(const Items& set) const;

    /// The same with lists of the conflicts, if those are shorter than its own. Internal.
    std::optional<ConflictGraph> withShorterLists() const;

    /// The heaviest child of two sets, by one minimum cut.
    Child recombine(const Crossing& crossing, Subproblem* picture) const;
    /// A row for each conflict.
    BinaryModel model() const;

private:
    /// Those of the ascending `others` that conflict with a vertex.
    Items rivalsAmong(int vertex, const Items& others) const;
    /// Its vertices are those of `left`, and then those of `right`.
    BipartiteGraph conflictsBetween(const Items& left, const Items& right) const;

    std::vector<double> weights_;
    std::vector<std::int64_t> units_;
    IndexLists neighbours_;
    bool complement_;
};

} // namespace evoscope
