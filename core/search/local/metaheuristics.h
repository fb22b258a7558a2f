#pragma once

#include "core/search/local/item_walk.h"

namespace evoscope {

// The textbook searches with one solution. Without a source of moves they flip the bits of a BitLandscape.

/// `random-search`
AlgorithmInfo randomSearch(const MoveSource& source = {});

/// `annealing`
AlgorithmInfo simulatedAnnealing(const MoveSource& source = {});

/// `tabu`
AlgorithmInfo tabuSearch(const MoveSource& source = {});

/// All three.
inline std::vector<AlgorithmInfo> walkingAlgorithms(const MoveSource& source = {}) {
    return {simulatedAnnealing(source), tabuSearch(source), randomSearch(source)};
}

// Strong general methods on a BitLandscape, for problems to choose their `auto` from. None has settings.

/// Simulated annealing, repeated with ever slower cooling. An iteration is a sweep over all bits.
AlgorithmInfo automaticAnnealing();

/// Tabu search with restarts. An iteration is one move, after trying every bit.
AlgorithmInfo automaticTabuSearch();

/// A small population of local optima, whose children are the majority vote of three parents. An iteration
/// is one child's ascent.
AlgorithmInfo automaticMemetic();

} // namespace evoscope
