#pragma once

#include "core/search/evolution/population_search.h"
#include "core/search/evolution/schemes.h"

namespace evoscope {

/// The genetic algorithm in which the children of one pair replace the least fit individuals.
template <class Genotype>
class SteadyStateGa final : public PopulationSearch<Genotype> {
public:
    SteadyStateGa(Operators<Genotype> operators, const SteadyStateScheme& scheme, RunState& run)
        : PopulationSearch<Genotype>(std::move(operators), scheme.population, run), scheme_(scheme) {}

    void step() override {
        Population<Genotype>& population = this->current();
        scheme_.selection.prepare(population.fitness, 2);
        this->selectParent(first_, scheme_.selection);
        this->selectParent(second_, scheme_.selection);
        const int children = this->recombine(first_, second_, scheme_.crossoverRate);

        this->run().countReproduction();
        if (!this->operators().cross) {
            this->run().countReproduction(); // each mutation is an application of its own
        }

        const int worst = findWorst(population.fitness);
        const double leaving = population.fitness[worst];
        mutateInto(worst, first_);
        try {
            if (children == 2) {
                mutateInto(findWorst(population.fitness, worst), second_);
            }
        } catch (const RunInterrupted&) {
            this->takeBack(worst, first_, leaving); // an iteration counts whole or not at all
            throw;
        }
    }

private:
    void mutateInto(int slot, Genotype& child) {
        this->mutate(child);
        this->replace(slot, child, this->evaluate(child));
    }

    SteadyStateScheme scheme_;
    Genotype first_;
    Genotype second_;
};

} // namespace evoscope
