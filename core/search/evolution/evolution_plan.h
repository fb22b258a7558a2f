#pragma once

#include "core/search/evolution/evolution_strategy.h"
#include "core/search/evolution/generational_ga.h"
#include "core/search/evolution/steady_state_ga.h"
#include "core/search/plan.h"

namespace evoscope {

/// A plan whose runs are `Algorithm(operators, settings, run)` and hold about `genotypes` genotypes.
template <class Algorithm, class Genotype, class AlgorithmSettings>
Plan populationPlan(const Operators<Genotype>& operators, const AlgorithmSettings& settings, int genotypes) {
    constexpr double overheadBytes = 64;
    return {.newSearch = [operators, settings](
                             RunState& run) { return std::make_unique<Algorithm>(operators, settings, run); },
            .bytesPerRun = (genotypes + 4) * (operators.genotypeBytes + overheadBytes),
            .genes = operators.layout};
}

/// The generic algorithm of a scheme, on the given genotype.
template <class Genotype>
Plan evolutionPlan(const Scheme& scheme, const Operators<Genotype>& operators) {
    if (const auto* ga = std::get_if<GenerationalScheme>(&scheme)) {
        return populationPlan<GenerationalGa<Genotype>>(operators, *ga, 2 * ga->population);
    }
    if (const auto* ga = std::get_if<SteadyStateScheme>(&scheme)) {
        return populationPlan<SteadyStateGa<Genotype>>(operators, *ga, ga->population);
    }
    const auto& es = std::get<StrategyScheme>(scheme);
    return populationPlan<EvolutionStrategy<Genotype>>(operators, es, (2 * es.parents) + es.offspring);
}

} // namespace evoscope
