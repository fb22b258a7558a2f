#pragma once

#include "core/problems/problem_info.h"
#include "core/problems/tsp/distances.h"

namespace evoscope {

/// Whether a file is a bare square of numbers with zeros on its diagonal, between commas or semicolons.
bool isDistanceTable(const TextFile& file);

/// `matrix-csv`
FormatInfo distanceTableFormat(bool isPath);

/// A table with a row for each pair of cities: from, to and distance.
FormatInfo distanceRowsFormat(bool isPath);

/// With Inf where there is no road.
void writeDistanceTable(QIODevice& device, const Distances& distances);

} // namespace evoscope
