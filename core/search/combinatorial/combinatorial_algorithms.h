#pragma once

#include "core/base/items.h"
#include "core/search/operators/crossover.h"
#include "core/search/plan.h"

namespace evoscope {

/// What differs between the algorithms of Combinatorial problems.
struct CombinatorialTraits {
    /// What improves solutions in `auto`, as a noun phrase.
    QString method;
    /// `crossover` and what belongs to it. The choices `uniform` and `order` stand for the space's blend.
    Parameters crossover;
    /// Makes any further crossover that the settings choose.
    std::function<Crossover<Items>(const Settings&)> otherCrossover;
    bool isLinear = true;
    /// For a SubsetProblem, which gets the setting `encoding`.
    bool hasBinaryEncoding = false;
    /// In place of the `auto` that any such problem can have.
    std::optional<AlgorithmInfo> automatic;
};

/// None, uniform and optimal, which is the default.
Parameters uniformOrOptimal(bool hasWeakened);

/// `auto`, both GAs, `es`, `local-search`, `mip`, `annealing`, `tabu` and `random-search`.
std::vector<AlgorithmInfo> combinatorialAlgorithms(const CombinatorialTraits& traits);

/// The same with the binary encoding and the algorithms that need it, for a SubsetProblem.
std::vector<AlgorithmInfo> subsetAlgorithms(CombinatorialTraits traits);

} // namespace evoscope
