#include "core/solvers/bipartite_cut.h"

#include "core/base/fixed_point.h"
#include "core/solvers/minimum_cut.h"

#include <algorithm>

namespace evoscope {

//   source --weight--> first side --unbounded--> second side --weight--> sink
//
// A finite cut takes only arcs of vertices, and at least one at each edge, or flow would pass. So the
// vertices whose arcs it takes are a vertex cover of the cut's weight, and the others are an independent set.
// The lighter the one, the heavier the other.
std::vector<bool> heaviestIndependentSet(const BipartiteGraph& graph) {
    const int vertices = static_cast<int>(graph.vertices.size());
    const int source = vertices;
    const int sink = vertices + 1;
    std::vector<double> weights;
    for (const BipartiteGraph::Vertex& vertex : graph.vertices) {
        weights.push_back(std::max(vertex.weight, 0.0));
    }
    const FixedPoint whole(weights);

    FlowNetwork network(vertices + 2);
    for (int vertex = 0; vertex < vertices; ++vertex) {
        if (graph.vertices[vertex].onFirstSide) {
            network.addArc(source, vertex, whole.encode(weights[vertex]));
        } else {
            network.addArc(vertex, sink, whole.encode(weights[vertex]));
        }
    }
    for (const auto& [first, second] : graph.edges) {
        network.addArc(first, second, FlowNetwork::unbounded);
    }

    const std::vector<bool> isWithSource = network.sourceSide(source, sink);
    std::vector<bool> chosen(vertices);
    for (int vertex = 0; vertex < vertices; ++vertex) {
        const bool arcIsCut = isWithSource[vertex] != graph.vertices[vertex].onFirstSide;
        chosen[vertex] = !arcIsCut && weights[vertex] > 0;
    }
    return chosen;
}

Items independentVertices(const BipartiteGraph& graph) {
    const std::vector<bool> isChosen = heaviestIndependentSet(graph);
    Items vertices = firstNumbers(static_cast<int>(isChosen.size()));
    std::erase_if(vertices, [&isChosen](int vertex) { return !isChosen[vertex]; });
    return vertices;
}

} // namespace evoscope
