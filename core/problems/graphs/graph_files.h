#pragma once

#include "core/problems/graphs/graph.h"
#include "core/problems/graphs/graph_shape.h"
#include "core/problems/problem_info.h"

namespace evoscope {

using InstanceOfGraph = std::function<std::shared_ptr<const Instance>(Graph)>;

/// `p edge n m`, then `e u v`, with a weight or without, and `n v w` or `v v w` for a vertex's weight. An
/// edge that is listed twice counts once.
GraphFormat dimacsGraphs();

/// `n m`, then `u v w` for each edge.
GraphFormat gsetGraphs();

/// `p td n m`, then `u v` for each edge.
GraphFormat paceGraphs();

/// Those two, for any instance that can be made of a graph.
FormatInfo dimacsGraphFormat(const InstanceOfGraph& make);
/// Internal.
FormatInfo formatOfGraphs(const GraphFormat& format, const InstanceOfGraph& make);
FormatInfo gsetFormat(const InstanceOfGraph& make);

void writeGset(QIODevice& device, const Graph& graph);

} // namespace evoscope
