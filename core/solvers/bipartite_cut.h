#pragma once

#include "core/base/items.h"

#include <utility>
#include <vector>

namespace evoscope {

/// A bipartite graph with weights on its vertices. Each edge goes from the first side to the second.
struct BipartiteGraph {
    struct Vertex {
        double weight = 0;
        bool onFirstSide = true;
    };

    std::vector<Vertex> vertices;
    std::vector<std::pair<int, int>> edges;

    /// Returns the new vertex's index.
    int add(double weight, bool onFirstSide) {
        vertices.push_back({weight, onFirstSide});
        return static_cast<int>(vertices.size()) - 1;
    }
};

/// The vertices of a heaviest independent set, by one minimum cut. Those that weigh 0 or less are left out.
Items independentVertices(const BipartiteGraph& graph);
/// The same, as whether each vertex belongs to it.
std::vector<bool> heaviestIndependentSet(const BipartiteGraph& graph);

} // namespace evoscope
