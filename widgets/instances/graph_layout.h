#pragma once

#include <QPointF>

#include <vector>

namespace evoscope {

/// Places for the vertices of a small graph, with neighbours near each other. They depend on the graph alone.
std::vector<QPointF> layOutGraph(int vertices, const std::vector<std::pair<int, int>>& edges);

} // namespace evoscope
