#pragma once

#include "core/search/plan.h"

namespace evoscope {

/// `auto` for a LinearProblem.
AlgorithmInfo automaticModelAlgorithm();

} // namespace evoscope
