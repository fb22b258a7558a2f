#pragma once

#include "core/theory/level_curve.h"
#include "core/theory/selection_law.h"

namespace evoscope {

/// An algorithm without crossover, as the bounds for a finite population see it. An iteration keeps the
/// `kept` fittest, makes `children` mutants independently, and lets the `size` fittest of all these survive.
struct PopulationModel {
    int size = 1;
    int kept = 0;
    /// With `kept`, at least `size`.
    int children = 1;
    /// A parent is the fittest of this many individuals, drawn with replacement.
    int tournament = 1;
    /// The first population is the fittest of this many genotypes, at least `size`.
    int drawn = 1;
    /// If set, it stands in place of the tournament.
    std::optional<SelectionLaw> selection;

    /// The chance of a parent from a level that holds `count` individuals.
    double chanceOfParent(int count) const {
        return selection ? selection->ofCount(count, size)
                         : chanceOfAny(static_cast<double>(count) / size, tournament);
    }
    /// Whether every individual has one child on average, and the children replace them all.
    bool selectsNothing() const {
        return kept == 0 && children == size && chanceOfParent(1) * size <= 1 + 1e-12;
    }
    /// Whether a level, once present, stays.
    bool keepsBest() const { return kept > 0; }
    /// Those made by the end of an iteration.
    double evaluationsAfter(double iterations) const { return drawn + (children * iterations); }
};

/// Which way a bound may err.
enum class BoundSide : std::uint8_t { Lower, Upper };

} // namespace evoscope
