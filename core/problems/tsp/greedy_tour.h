#pragma once

#include "core/base/items.h"
#include "core/base/random.h"
#include "core/problems/tsp/distances.h"

namespace evoscope {

/// Takes candidate edges from the shortest on, while they form paths, and then joins each path to the
/// nearest. Lengths count with a random factor from 1 to 1 + `noise`. The tour leaves out the depot.
Items greedyTour(const Distances& distances, const IndexLists& candidates, double noise, Random& random,
                 const Poll& poll);

} // namespace evoscope
