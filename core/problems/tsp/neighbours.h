#pragma once

#include "core/problems/tsp/distances.h"
#include "core/problems/tsp/successors.h"

namespace evoscope {

// Each list is of the cities from which one city is near, the nearest first.

/// Of equally near cities, those with lower numbers. Cities with coordinates are found in a k-d tree.
IndexLists nearestCities(const Distances& distances, std::size_t wanted, const std::stop_token& stop);

/// The edges that a short tour is likely to have: those to a few of the `nearest` and, on a map, those of the
/// Delaunay triangulation, which lead out of clusters too. With `successors`, those that its prices make
/// cheapest.
IndexLists candidateCities(const Distances& distances, const IndexLists& nearest,
                           const Successors& successors, const std::stop_token& stop);

/// Adds a list for the depot and, if it is in use, puts it first in all the others.
IndexLists withDepotFirst(const IndexLists& lists, bool isUsed);

} // namespace evoscope
