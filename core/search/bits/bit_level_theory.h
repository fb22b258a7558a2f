#pragma once

#include "core/search/bits/bit_level_models.h"
#include "core/search/evolution/schemes.h"

namespace evoscope {

/// What theory says about the levels of an evolutionary algorithm on a bit landscape, or why it says nothing.
/// Throws InputError for matrices that cannot be used.
Plan::TheoryFactory bitLevelTheory(const Scheme& scheme, const PlanRequest& request);

/// The same for the settings of `ga`, and of `es`.
Plan::TheoryFactory generationalGaTheory(const PlanRequest& request);
Plan::TheoryFactory strategyTheory(const PlanRequest& request);

} // namespace evoscope
