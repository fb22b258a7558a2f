#pragma once

#include "core/search/genes.h"
#include "core/search/lineage/genome.h"

#include <functional>

namespace evoscope {

/// An instance as a user's operators and algorithms see it. It lives no longer than the instance. For bits it
/// has only `genes`, and the landscape does the rest.
struct GeneSpace {
    Genes genes;
    GeneLayout layout;
    std::function<double(const Items& digits)> fitness;
    /// If set, it must come before `fitness`, and makes any genotype feasible.
    std::function<void(Items& digits)> mend;
    /// Between two cities of a tour, counted from 0.
    std::function<double(int from, int to)> distance;
};

} // namespace evoscope
