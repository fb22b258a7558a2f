#pragma once

#include "core/search/evolution/population_search.h"
#include "core/search/evolution/schemes.h"

namespace evoscope {

/// The genetic algorithm that replaces its whole population at each iteration.
template <class Genotype>
class GenerationalGa final : public PopulationSearch<Genotype> {
public:
    GenerationalGa(Operators<Genotype> operators, const GenerationalScheme& scheme, RunState& run)
        : PopulationSearch<Genotype>(std::move(operators), scheme.population, run), scheme_(scheme) {
        next_.resize(scheme.population);
    }

    void step() override {
        scheme_.selection.prepare(this->current().fitness, next_.size());
        int filled = keepElite();
        while (filled < next_.size()) {
            this->run().countReproduction();
            filled += this->operators().cross ? breedFromPair(filled) : breedFromOne(filled);
        }
        std::swap(this->current(), next_);
        this->note([this](Pedigree& book) { book.replaceGeneration(elite_); });
    }

private:
    int keepElite() {
        if (scheme_.elite > 0) {
            findFittest(this->current().fitness, scheme_.elite, elite_);
            for (int slot = 0; slot < scheme_.elite; ++slot) {
                next_.genotypes[slot] = this->current().genotypes[elite_[slot]];
                next_.fitness[slot] = this->current().fitness[elite_[slot]];
            }
        }
        return scheme_.elite;
    }

    // Both fill the next generation from `slot` on, and return the number of children.

    int breedFromOne(int slot) {
        this->selectParent(next_.genotypes[slot], scheme_.selection);
        mutateAndEvaluate(slot);
        return 1;
    }

    int breedFromPair(int slot) {
        const bool roomForTwo = slot + 1 < next_.size();
        Genotype& first = next_.genotypes[slot];
        Genotype& second = roomForTwo ? next_.genotypes[slot + 1] : spare_;
        this->selectParent(first, scheme_.selection);
        this->selectParent(second, scheme_.selection);
        const int children =
            std::min(this->recombine(first, second, scheme_.crossoverRate), roomForTwo ? 2 : 1);
        for (int child = 0; child < children; ++child) {
            mutateAndEvaluate(slot + child);
        }
        return children;
    }

    void mutateAndEvaluate(int slot) {
        this->mutate(next_.genotypes[slot]);
        next_.fitness[slot] = this->evaluate(next_.genotypes[slot]);
    }

    GenerationalScheme scheme_;
    Population<Genotype> next_;
    Genotype spare_;
    std::vector<int> elite_;
};

} // namespace evoscope
