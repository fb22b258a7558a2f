#pragma once

#include "core/base/random.h"
#include "core/problems/line/line_data.h"
#include "core/problems/supply/supply_network.h"

namespace evoscope::test {

/// Three or four operations, with every kind of rule by turns.
LineData smallLine(Random& random);

/// Tries every station and block for every operation. Infinite if there is no plan.
double cheapestLine(const LineData& data);

/// Tries every set of routes, and finds its cheapest flow by shortest paths. The amounts are whole and the
/// costs linear. Infinite if there is no plan.
double cheapestSupply(const SupplyData& data);

} // namespace evoscope::test
