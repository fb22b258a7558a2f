#pragma once

#include "core/search/lineage/genome.h"
#include "core/search/operators/crossover.h"
#include "core/search/run_state.h"
#include "core/search/solution.h"

#include <functional>

namespace evoscope {

/// All that the generic algorithms know about a genotype. Each run gets its own copy, so the functions
/// may keep scratch state.
template <class Genotype>
struct Operators {
    std::function<Genotype(Random&)> create;
    std::function<void(Genotype&, Random&)> mutate;
    /// Empty for no crossover.
    Crossover<Genotype> cross;
    /// Returns the fitness. It may repair the genotype first.
    std::function<double(Genotype&)> evaluate;
    /// Keeps no state, and is cheap to copy.
    std::function<Solution(const Genotype&)> decode;
    /// If set, a run ends once this holds for its fittest individual.
    std::function<bool(const Genotype&, const RunState&)> isLocalOptimum;
    /// About how much memory a genotype holds.
    double genotypeBytes = 0;
    /// For watching the population.
    GeneLayout layout;
    std::function<Genome(const Genotype&)> genome;
    /// If set, it gives the place of each parent, in place of the selection.
    std::function<int()> choose;
    /// If set, it makes a genotype that has just been created stand for a solution.
    std::function<void(Genotype&, const Solution&)> assign;

    /// Creates a genotype, which is one of the run's known solutions for as long as there are any.
    Genotype first(RunState& run, std::size_t& taken) const {
        Genotype genotype = create(run.random());
        if (const Solution* known = assign ? run.nextKnown(taken) : nullptr) {
            assign(genotype, *known);
        }
        return genotype;
    }
};

} // namespace evoscope
