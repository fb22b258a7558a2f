#include "core/search/bits/bit_algorithms.h"

#include "core/search/bits/bit_encoding.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {

std::vector<AlgorithmInfo> textbookBitAlgorithms() {
    Encoding encoding = bitEncoding();
    encoding.strategyParameters.clear();
    std::vector<AlgorithmInfo> algorithms{onePlusOneEa(encoding), randomisedLocalSearch(encoding), lambdaGa(),
                                          umda()};
    for (AlgorithmInfo& algorithm : algorithms) {
        algorithm.shows.bitStrings = true;
    }
    return algorithms;
}

std::vector<AlgorithmInfo> allTextbookBitAlgorithms() {
    return textbookBitAlgorithms() + walkingAlgorithms();
}

} // namespace evoscope
