#include "core/problems/graphs/graph.h"

#include <algorithm>
#include <array>

namespace evoscope {

Graph::Graph(std::vector<double> vertexWeights, std::vector<Edge> edges, std::vector<QPointF> places)
    : vertexWeights_(std::move(vertexWeights)), edges_(std::move(edges)), places_(std::move(places)) {
    for (const Edge& edge : edges_) {
        if (edge.first == edge.second) {
            loops_.push_back(edge.first);
        }
    }
    std::ranges::sort(loops_);
    loops_.erase(std::ranges::unique(loops_).begin(), loops_.end());
    std::erase_if(edges_, [](const Edge& edge) { return edge.first == edge.second; });
    IndexLists ends;
    for (const Edge& edge : edges_) {
        ends.append(std::array{edge.first, edge.second});
    }
    incidence_ = ends.transposed(vertices());
}

} // namespace evoscope
