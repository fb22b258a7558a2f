#pragma once

#include "core/problems/linear/automatic/relaxation.h"

namespace evoscope {

// Each fixes variables in `state`, so that a small model is left. It stops short where that would contradict
// a row.

/// Fixes all but about `size` variables where the LP has them, those of the highest reduced cost first. A
/// variable in which a `kept` solution differs from the LP stays open, so all of those remain possible.
void fixByReducedCost(RowPropagator& state, const Relaxation& relaxation, std::span<const Items> kept,
                      int size, double noise, Random& random);

/// Leaves open some of a solution's ones that share rows, and about `size` variables in all. Those in the
/// same rows come first, and then those of low reduced cost.
void fixOutsideRegion(RowPropagator& state, const BinaryModel& model, const Relaxation& relaxation,
                      const Items& solution, int size, Random& random);

/// Fixes what the LP's bound shows that no solution of at most this cost can have otherwise. Returns false if
/// there is none.
bool fixByBound(RowPropagator& state, const DualBound& bound, double ceiling);

} // namespace evoscope
