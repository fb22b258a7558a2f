#pragma once // internal

#include "core/base/binomial.h"
#include "core/theory/hypercube.h"

#include <span>

namespace evoscope {

// Every mutation of bits is unbiased: it draws a number r from some law, and flips r bits chosen uniformly.
// That law is all that exact curves and closed forms need to know of it.

/// The law of r on a genotype of this length, without negligible chances.
IntegerDistribution flipLawOf(const MutationKernel& mutation, int length);

/// The number of ones in a mutant of a genotype with so many.
IntegerDistribution onesOfMutant(const IntegerDistribution& flips, int length, int ones);

/// Element k is the chance that k of m places are marked, and all places are alike. It becomes the same for
/// m - 1 of the places.
void leaveOutPlace(std::vector<double>& marked, int places);

/// From that law on m places: element k is the chance that k given places are marked, and no others.
std::vector<double> chancesOfPatterns(std::vector<double> marked, int places);

/// With an element for each number from 0.
std::vector<double> chancesFromZero(const IntegerDistribution& law);

/// The law with these chances of 0, 1 and so on, but for the negligible ones at either end.
IntegerDistribution withoutThinEnds(std::span<const double> chances);

} // namespace evoscope
