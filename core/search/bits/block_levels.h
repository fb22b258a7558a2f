#pragma once

#include "core/search/bits/bit_landscape.h"
#include "core/theory/level_model.h"

namespace evoscope {

inline constexpr int mostClosedFormLevels = 10000;
/// The work for a mixture of rates grows as the fourth power of the length.
inline constexpr int mostBitsOfMixture = 400;

/// The closed-form level model of a block-structured landscape, from a random or an all-zero start.
LevelModel blockLevelModel(const BlockStructure& structure, const MutationKernel& mutation, bool randomStart,
                           const std::stop_token& stop);

/// The chance that a genotype of generation 0 is in each of the structure's levels.
std::vector<double> startShares(const BlockStructure& structure, bool randomStart);

/// False if that would take too long.
bool hasBlockLevelModel(const BlockStructure& structure, const MutationKernel& mutation);

} // namespace evoscope
