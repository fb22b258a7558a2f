#pragma once

#include "core/base/items.h"
#include "core/problems/tsp/distances.h"

namespace evoscope {

/// The cheapest way to give each city a successor of its own, with subtours allowed. Where direction matters,
/// that is often nearly a tour.
struct Successors {
    static constexpr int mostCities = 2000;

    /// With the depot of a path. Empty if there are too many cities, or direction does not matter.
    Items next;
    /// Prices for leaving and entering a city. With them no edge is below 0, and the chosen ones are at 0.
    std::vector<double> leaving;
    std::vector<double> entering;

    /// By the Hungarian method.
    static Successors of(const Distances& distances, bool isPath, const std::stop_token& stop);

    /// Joins the subtours, the smallest first, by the cheapest exchanges of two edges.
    Items patched(const Distances& distances) const;
};

} // namespace evoscope
