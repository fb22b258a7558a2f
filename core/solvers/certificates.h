#pragma once

#include "core/platform/extended.h"
#include "core/solvers/binary_model.h"

// What multipliers for the rows prove about a model. They may come from anywhere: wrong ones only prove less.
// All sums are lowered by as much as their rounding can have raised them.

namespace evoscope {

/// The model with limits that hold exactly for every solution that Row::violation() lets pass.
BinaryModel withExactLimits(BinaryModel model);

/// The values that are left to each variable.
struct Box {
    std::vector<double> lower;
    std::vector<double> upper;

    static Box of(const BinaryModel& model);
};

/// With the rows at their limits, and each variable where its reduced cost is least.
struct DualBound {
    /// No point of the box that keeps the rows costs less.
    Extended value = 0;
    /// By variable: how much the bound rises at least, for each unit that it moves from its cheaper end. The
    /// sign is that of its reduced cost.
    std::vector<double> penalties;

    static DualBound of(const BinaryModel& model, const Box& box, std::span<const double> multipliers);
};

/// Whether the multipliers, or their opposites, combine the rows into one that no point of the box keeps.
bool provesInfeasible(const BinaryModel& model, const Box& box, std::vector<double> multipliers);

} // namespace evoscope
