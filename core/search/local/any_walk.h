#pragma once

#include "core/search/bits/bit_encoding.h"
#include "core/search/local/item_walk.h"
#include "core/search/local/walk.h"

namespace evoscope {

/// A plan whose runs are `Algorithm<ItemWalk>` on the moves of a source or, without one, `Algorithm<Walk>` on
/// the instance's bits.
template <template <class> class Algorithm, class... AlgorithmSettings>
Plan anyWalkPlan(const MoveSource& source, const PlanRequest& request, AlgorithmSettings... settings) {
    return source.moves ? itemWalkPlan<Algorithm<ItemWalk>>(source.moves(request), settings...)
                        : walkPlan<Algorithm<Walk>>(landscapeOf(request), {}, settings...);
}

} // namespace evoscope
