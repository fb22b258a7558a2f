#pragma once

#include "core/problems/graphs/graph.h"
#include "core/problems/problem_info.h"

namespace evoscope {

using InstanceOfGraph = std::function<std::shared_ptr<const Instance>(Graph)>;

struct ListedEdge {
    Graph::Edge edge;
    qint64 line = 0;
};

/// Each edge has its lesser end first. Throws FileError if one is listed with two weights.
std::vector<Graph::Edge> distinctEdges(std::vector<ListedEdge> listed, const QString& fileName);

/// `p edge n m`, then `e u v`, with a weight or without, and `n v w` for a vertex's weight. An edge that
/// is listed twice counts once.
FormatInfo dimacsGraphFormat(const InstanceOfGraph& make);

/// `n m`, then `u v w` for each edge.
FormatInfo gsetFormat(const InstanceOfGraph& make);
void writeGset(QIODevice& device, const Graph& graph);

/// For the edges that distinctEdges() has dropped.
void noteRepeatedEdges(const Notes& notes, std::int64_t repeats);

} // namespace evoscope
