#pragma once // internal

#include "core/search/plan.h"

namespace evoscope {

/// What `prepare` makes of a GA or an evolution strategy whose settings name a script of operators. Throws
/// ScriptError. Internal.
Plan planWithOwnOperators(const std::function<Plan(const PlanRequest&)>& prepare, bool hasCrossover,
                          const PlanRequest& request);

} // namespace evoscope
