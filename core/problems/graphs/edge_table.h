#pragma once

#include "core/base/headed_table.h"
#include "core/problems/graphs/graph_files.h"

namespace evoscope {

/// A spreadsheet with an edge in each row: its ends, as numbers or names, and perhaps a weight.
FormatInfo edgeTableFormat(const ListedGraphMaker& make);
FormatInfo edgeTableFormat(const GraphMaker& make);

HeadedTable::Layout edgeTableLayout();

} // namespace evoscope
