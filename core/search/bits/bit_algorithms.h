#pragma once

#include "core/search/evolution/algorithms.h"

namespace evoscope {

/// `umda`
AlgorithmInfo umda();

/// `lambda-ga`: the self-adjusting (1+(λ,λ)) GA.
AlgorithmInfo lambdaGa();

/// Those two, the (1+1) EA and randomised local search, for any instance that has a BitLandscape.
std::vector<AlgorithmInfo> textbookBitAlgorithms();

/// The same with annealing, tabu search and random search on bits.
std::vector<AlgorithmInfo> allTextbookBitAlgorithms();

} // namespace evoscope
