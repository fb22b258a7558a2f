#pragma once

#include "core/problems/tsp/tsp.h"

namespace evoscope {

/// More cities get no bound, as its last step looks at every pair.
inline constexpr int mostCitiesWithBound = 20'000;

/// Held and Karp's lower bound. A tour is a 1-tree: a tree on all cities but one, and two edges to that one.
/// Prices on the cities add the same to every tour, and are moved by subgradient steps so that the shortest
/// 1-tree gets longer. The steps see only candidate edges, but the value is that of a tree over all edges.
double heldKarpBound(const Tsp& tsp, const std::stop_token& stop);

} // namespace evoscope
