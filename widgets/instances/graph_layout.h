#pragma once // internal

#include "core/problems/graphs/graph.h"

#include <QPointF>

#include <vector>

namespace evoscope {

/// Places for the vertices of a small graph, with neighbours near each other. They depend on the graph alone.
std::vector<QPointF> layOutGraph(int vertices, const std::vector<std::pair<int, int>>& edges);

/// Its own places, or else those. The last graph's are remembered, as it is drawn again for every solution.
std::vector<QPointF> placesOf(const Graph& graph);

} // namespace evoscope
