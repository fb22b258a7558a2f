#pragma once

#include "core/search/bits/bit_landscape.h"
#include "core/search/evolution/algorithms.h"
#include "core/search/evolution/operators.h"
#include "core/theory/dominance.h"

namespace evoscope {

/// The generic algorithms' view of any instance that has a BitLandscape.
Encoding bitEncoding();

/// The operators that the settings choose.
Operators<BitString> bitOperators(const PlanRequest& request);

/// Those of an algorithm that varies its bits by itself: they only create, evaluate and decode.
Operators<BitString> bareBitOperators(const PlanRequest& request);

/// It keeps the instance alive.
std::shared_ptr<const BitLandscape> landscapeOf(const PlanRequest& request);

/// The mutation that the settings of `ga`, `steady-ga` or `es` describe.
MutationKernel mutationOf(const Settings& settings, int length);
/// The same with their crossover.
Reproduction reproductionOf(const Settings& settings, int length);
/// These two know of a user's law of flips.
MutationKernel mutationOf(const PlanRequest& request);
Reproduction reproductionOf(const PlanRequest& request);

bool startsAtRandom(const Settings& settings);
/// `init`
Parameter initParameter();
/// A genotype of generation 0.
BitString initialBits(int length, bool atRandom, Random& random);

} // namespace evoscope
