#pragma once

#include "core/base/index_lists.h"

#include <QPointF>

namespace evoscope {

/// An undirected graph with weights on its vertices and edges. Vertices count from 0.
class Graph {
public:
    static constexpr int mostVertices = 1'000'000;
    static constexpr double heaviest = 1e12;

    struct Edge {
        int first = 0;
        int second = 0;
        double weight = 1;

        int other(int vertex) const { return first + second - vertex; }
    };

    /// Loops are kept apart from the edges. Parallel edges stay.
    Graph(std::vector<double> vertexWeights, std::vector<Edge> edges, std::vector<QPointF> places = {});

    int vertices() const { return static_cast<int>(vertexWeights_.size()); }
    double weight(int vertex) const { return vertexWeights_[vertex]; }
    const std::vector<Edge>& edges() const { return edges_; }
    /// Where to draw the vertices, with y upwards. Empty unless the file says.
    const std::vector<QPointF>& places() const { return places_; }
    /// The vertices that have one, ascending.
    const std::vector<int>& loops() const { return loops_; }
    /// Indices into edges().
    std::span<const int> edgesAt(int vertex) const { return incidence_[vertex]; }

private:
    std::vector<double> vertexWeights_;
    std::vector<Edge> edges_;
    std::vector<QPointF> places_;
    std::vector<int> loops_;
    IndexLists incidence_;
};

} // namespace evoscope
