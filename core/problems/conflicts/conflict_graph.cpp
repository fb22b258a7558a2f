#include "core/problems/conflicts/conflict_graph.h"

#include "core/base/fixed_point.h"
#include "core/platform/extended.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/search/recombination/subproblems.h"

#include <algorithm>

namespace evoscope {

ConflictGraph::ConflictGraph(std::vector<double> weights, IndexLists neighbours, bool complement)
    : weights_(std::move(weights)), neighbours_(std::move(neighbours)), complement_(complement) {
    const FixedPoint fixed(weights_);
    for (const double weight : weights_) {
        units_.push_back(fixed.encode(weight));
    }
}

bool ConflictGraph::conflict(int first, int second) const {
    return std::ranges::binary_search(neighbours_[first], second) != complement_;
}

std::optional<ConflictGraph> ConflictGraph::withShorterLists() const {
    if (!complement_ || 2.0 * static_cast<double>(neighbours_.entries()) < 1.0 * size() * size()) {
        return std::nullopt;
    }
    const Items all = firstNumbers(size());
    IndexLists conflicts;
    for (const int vertex : all) {
        Items rivals;
        std::ranges::set_difference(all, neighbours_[vertex], std::back_inserter(rivals));
        std::erase(rivals, vertex);
        conflicts.append(rivals);
    }
    return ConflictGraph(weights_, std::move(conflicts), false);
}

double ConflictGraph::weightOf(const Items& set) const {
    ExtendedSum total = 0;
    for (const int vertex : set) {
        total += weights_[vertex];
    }
    return static_cast<double>(total);
}

Items ConflictGraph::rivalsAmong(int vertex, const Items& others) const {
    Items listed;
    std::ranges::copy_if(neighbours_[vertex], std::back_inserter(listed),
                         [&others](int other) { return std::ranges::binary_search(others, other); });
    return complement_ ? differenceOf(others, listed) : listed;
}

BipartiteGraph ConflictGraph::conflictsBetween(const Items& left, const Items& right) const {
    BipartiteGraph graph;
    for (const int vertex : left) {
        const int own = graph.add(weights_[vertex], true);
        for (const int rival : rivalsAmong(vertex, right)) {
            graph.edges.emplace_back(own, std::ssize(left) + placeIn(right, rival));
        }
    }
    for (const int vertex : right) {
        graph.add(weights_[vertex], false);
    }
    return graph;
}

// No parent conflicts with itself. So the vertices of both conflict with nothing, and every other conflict
// runs from a vertex that only the first has to one that only the second has. The best choice among those is
// the heaviest independent set of a bipartite graph.
Child ConflictGraph::recombine(const Crossing& crossing, Subproblem* picture) const {
    Items common = intersectionOf(crossing.first, crossing.second);
    const Items onlyFirst = differenceOf(crossing.first, common);
    const Items onlySecond = differenceOf(crossing.second, common);
    if (crossing.options.weakened) {
        std::erase_if(common, [this](int vertex) { return weights_[vertex] < 0; });
    }

    const BipartiteGraph graph = conflictsBetween(onlyFirst, onlySecond);
    const Items chosen = independentVertices(graph);

    Items originals = onlyFirst;
    originals.insert(originals.end(), onlySecond.begin(), onlySecond.end());
    drawCut(picture, graph, chosen, [&](int vertex) {
        return Subproblem::Node{.label = QString::number(originals[vertex] + 1),
                                .weight = weights_[originals[vertex]]};
    });
    return {.items = unionOf(common, sorted(itemsAt(originals, chosen))),
            .subproblemSize = static_cast<int>(originals.size()),
            .proved = true};
}

BinaryModel ConflictGraph::model() const {
    requireModelSize(complement_ ? (size() * (size() - 1.0)) - neighbours_.entries() : neighbours_.entries());
    BinaryModel model;
    for (int vertex = 0; vertex < size(); ++vertex) {
        model.addColumn(-weights_[vertex]);
        const Items listed(neighbours_[vertex].begin(),
                           std::ranges::lower_bound(neighbours_[vertex], vertex));
        for (const int other : complement_ ? differenceOf(firstNumbers(vertex), listed) : listed) {
            const int row = model.addRow(-infinity, 1);
            model.set(row, vertex, 1);
            model.set(row, other, 1);
        }
    }
    return model;
}

} // namespace evoscope
