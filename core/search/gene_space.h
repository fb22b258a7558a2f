#pragma once // internal

#include "core/search/genes.h"
#include "core/search/lineage/genome.h"

#include <functional>

namespace evoscope {

/// An instance as a user's operators and algorithms see it. It lives no longer than the instance. For one
/// that has a landscape, this has only `genes`, and that does the rest.
struct GeneSpace {
    Genes genes;
    /// Whether the algorithms hold a genotype as a BitString.
    bool isPacked = false;
    GeneLayout layout;
    /// It may repair them.
    std::function<double(Items& digits)> fitness;
    /// If set, it must come before `fitness`, and makes any genotype feasible.
    std::function<void(Items& digits)> mend;
    /// Between two cities of a tour, counted from 0.
    std::function<double(int from, int to)> distance;
};

} // namespace evoscope
