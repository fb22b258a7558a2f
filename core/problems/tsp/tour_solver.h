#pragma once

#include "core/search/plan.h"

namespace evoscope {

/// `auto` for tours and paths.
AlgorithmInfo automaticTourAlgorithm();

} // namespace evoscope
