#pragma once

#include "core/problems/graphs/graph_shape.h"

namespace evoscope {

// In these formats a line that starts with % is a comment.

/// `u v` on each line, perhaps with a weight or with networkx's `{...}`, and perhaps after a line `n m`.
GraphFormat edgeListGraphs();

/// `n m [fmt [ncon]]`, then a line for each vertex with its weight and its neighbours.
GraphFormat metisGraphs();

/// A square sparse matrix, whose entries off the diagonal are the edges.
GraphFormat matrixMarketGraphs();

} // namespace evoscope
