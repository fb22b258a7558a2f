#include "widgets/instances/graph_layout.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace evoscope {

// Fruchterman and Reingold's springs, from a spiral: all vertices repel each other, edges pull their ends
// together, and a pull to the middle keeps separate parts near.
std::vector<QPointF> layOutGraph(int vertices, const std::vector<std::pair<int, int>>& edges) {
    constexpr int rounds = 120;
    constexpr double pullToMiddle = 0.6;
    const auto lengthOf = [](QPointF vector) {
        return std::sqrt(QPointF::dotProduct(vector, vector)) + 1e-9;
    };
    // However dense the graph, its edges pull a vertex about as hard as three would.
    const double stiffness = std::min(1.0, 1.5 * vertices / static_cast<double>(edges.size() + 1));
    std::vector<QPointF> places;
    for (int vertex = 0; vertex < vertices; ++vertex) {
        const double angle = 2 * std::numbers::pi * std::numbers::phi * vertex;
        places.push_back(std::sqrt(vertex + 0.5) * QPointF(std::cos(angle), std::sin(angle)));
    }
    for (int round = 0; round < rounds; ++round) {
        std::vector<QPointF> forces(places.size());
        for (int first = 0; first < vertices; ++first) {
            forces[first] -= pullToMiddle * places[first];
            for (int second = 0; second < first; ++second) {
                const QPointF apart = places[first] - places[second];
                const QPointF push = apart / (QPointF::dotProduct(apart, apart) + 1e-9);
                forces[first] += push;
                forces[second] -= push;
            }
        }
        for (const auto& [first, second] : edges) {
            const QPointF apart = places[first] - places[second];
            forces[first] -= stiffness * lengthOf(apart) * apart;
            forces[second] += stiffness * lengthOf(apart) * apart;
        }
        const double longestMove = 0.3 * std::sqrt(vertices) * std::pow(1 - (1.0 * round / rounds), 2);
        for (int vertex = 0; vertex < vertices; ++vertex) {
            places[vertex] += std::min(1.0, longestMove / lengthOf(forces[vertex])) * forces[vertex];
        }
    }
    return places;
}

std::vector<QPointF> placesOf(const Graph& graph) {
    if (!graph.places().empty()) {
        return graph.places();
    }
    std::vector<std::pair<int, int>> edges;
    std::ranges::transform(graph.edges(), std::back_inserter(edges),
                           [](const Graph::Edge& edge) { return std::pair(edge.first, edge.second); });
    thread_local std::vector<std::pair<int, int>> lastEdges;
    thread_local std::vector<QPointF> lastPlaces;
    if (edges != lastEdges || std::ssize(lastPlaces) != graph.vertices()) {
        lastPlaces = layOutGraph(graph.vertices(), edges);
        lastEdges = std::move(edges);
    }
    return lastPlaces;
}

} // namespace evoscope
