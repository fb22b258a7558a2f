#pragma once

#include "core/search/operators/selection.h"

#include <variant>

namespace evoscope {

/// The settings that both genetic algorithms have.
struct GaScheme {
    int population = 0;
    Selection selection;
    double crossoverRate = 0;
};

struct GenerationalScheme : GaScheme {
    /// How many of the fittest pass unchanged into the next generation.
    int elite = 0;
};

struct SteadyStateScheme : GaScheme {};

struct StrategyScheme {
    int parents = 1;
    int offspring = 1;
    /// (μ+λ) rather than (μ,λ).
    bool parentsSurvive = true;
    /// The first parents are the fittest of this many genotypes, if it is more than `parents`.
    int startSample = 1;
    /// For a mutation that is derived from a reproduction operator with crossover.
    double crossoverRate = 0;
    /// Without one, parents are drawn uniformly.
    std::optional<Selection> selection;
};

/// How a population is managed, whatever its genotype.
using Scheme = std::variant<GenerationalScheme, SteadyStateScheme, StrategyScheme>;

} // namespace evoscope
