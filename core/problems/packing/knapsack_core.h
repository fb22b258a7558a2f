#pragma once

#include "core/base/items.h"

#include <cstdint>
#include <span>

namespace evoscope {

struct KnapsackItem {
    /// Above 0.
    double profit = 0;
    std::int64_t weight = 0;
};

struct KnapsackFilling {
    /// Ascending places in the list.
    Items places;
    bool proved = false;
};

/// Solves a knapsack problem whose items are in falling order of profit for weight. It starts from the greedy
/// filling and takes items into account outwards from the first that did not fit, keeping only states that no
/// other dominates and whose bound beats the record. It gives up after about `stateLimit` states.
///
/// This is the quick way to one optimum. `dp` fills the whole table of knapsack_program.h instead, since that
/// table is what it shows and what its evolutionary form is compared with.
KnapsackFilling solveKnapsack(std::span<const KnapsackItem> items, std::int64_t capacity, bool wholeProfits,
                              std::int64_t stateLimit, const Poll& poll);

} // namespace evoscope
