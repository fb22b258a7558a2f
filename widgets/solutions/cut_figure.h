#pragma once

#include "core/problems/graphs/graph.h"
#include "core/search/solution.h"
#include "widgets/plot/figure.h"
#include "widgets/solutions/graph_picture.h"

namespace evoscope {

/// Whether a picture of all its edges would be more than a blot.
bool isDrawable(const Graph& graph);

/// Colours the two sides of a cut, and marks the edges between them.
void markCut(GraphPicture& picture, const Solution& solution);

Figure cutFigure(const Graph& graph, const Solution& solution);

} // namespace evoscope
