#pragma once // internal

#include "core/problems/graphs/graph_shape.h"

class QIODevice;

namespace evoscope {

// A DIMACS graph may say where its vertices are drawn, in comments that other programs skip: `c place 3 120
// 80`, with a name after it if the vertex has one.

/// Gives the graph those places and names, if the file has a place for every vertex.
void readPlaces(const TextFile& file, ListedGraph& graph);

/// With its places. `names` are empty, or one for each vertex.
void writeDimacs(QIODevice& device, const Graph& graph, bool weighsEdges, const QStringList& names = {});

} // namespace evoscope
