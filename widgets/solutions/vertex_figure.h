#pragma once

#include "core/problems/conflicts/vertex_set.h"
#include "widgets/plot/figure.h"
#include "widgets/solutions/graph_picture.h"

namespace evoscope {

/// Colours the chosen vertices, and marks the edges of a clique.
void markSolution(GraphPicture& picture, VertexSet::Kind kind, const Solution& solution);

/// The graph with those. A large graph gets a cell for each vertex instead.
Figure vertexSetFigure(const VertexSet& problem, const Solution& solution);

} // namespace evoscope
