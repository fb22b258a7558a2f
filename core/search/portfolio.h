#pragma once

#include "core/search/plan.h"

namespace evoscope {

/// Several searches in one run. Each iteration is a stretch of the one that has spent the fewest evaluations.
/// A member whose plan has any `restartStagnation` starts afresh when it stagnates, with more patience each
/// time.
Plan portfolioOf(const std::vector<Plan>& members);

} // namespace evoscope
