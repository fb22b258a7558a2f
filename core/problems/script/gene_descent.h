#pragma once

#include "core/search/local/item_walk.h"

namespace evoscope {

/// `local-search` for a script on integers or permutations.
AlgorithmInfo geneDescent(const MoveSource& source);

} // namespace evoscope
