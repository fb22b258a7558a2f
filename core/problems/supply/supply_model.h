#pragma once

#include "core/problems/supply/supply_network.h"
#include "core/search/recombination/solution_space.h"

namespace evoscope {

/// The mixed-integer model on some ascending routes. Variable k says whether the k-th is open, and the
/// amounts follow. Throws InputError if costs are not linear.
BinaryModel supplyModel(const SupplyNetwork& network, const Items& routes);

/// Of that model on all routes.
QStringList supplyRowNames(const SupplyNetwork& network);

/// The costs of two plans differ by a multiple of this, or it is 0.
double supplyCostStep(const SupplyNetwork& network, const Items& routes);

/// The cheapest plan that opens all of `fixed` and some of `free`, within a node limit. The search starts
/// from `known`, and returns its routes if it finds nothing.
Child bestRoutesAmong(const SupplyNetwork& network, const Items& free, const Items& fixed,
                      const Shipments& known, const CrossingOptions& limits, const Poll& poll);

/// The optimum when each route's cost is spread evenly over the most it can carry. Nothing if that LP is too
/// large.
std::optional<double> spreadCostBound(const SupplyNetwork& network, const std::stop_token& stop);

} // namespace evoscope
