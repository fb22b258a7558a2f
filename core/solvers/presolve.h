#pragma once

#include "core/solvers/row_propagator.h"

namespace evoscope {

/// What is left of a 0-1 model once some variables are fixed.
struct ReducedModel {
    BinaryModel model;
    /// Of the whole model: the variables of this one, and those that are fixed at 1.
    Items free;
    Items ones;
    /// The cost of `ones`.
    double fixedCost = 0;

    /// From variables at 1 in this model to those in the whole, and back.
    Items lift(const Items& own) const { return unionOf(itemsAt(free, own), ones); }
    Items project(const Items& whole) const { return placesIn(free, whole); }
};

/// Goes on from what `state` has fixed, and keeps at least one optimal solution. It fixes variables that no
/// row and no cost opposes, and those for which one value leads to a contradiction; it drops the limits that
/// cannot be passed, and shrinks coefficients. Nothing if there is no solution. `state` is left with more
/// fixed.
std::optional<ReducedModel> presolve(const BinaryModel& model, RowPropagator& state, const Poll& poll);
std::optional<ReducedModel> presolve(const BinaryModel& model, const Poll& poll);

} // namespace evoscope
