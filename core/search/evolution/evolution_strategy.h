#pragma once

#include "core/search/evolution/population_search.h"
#include "core/search/evolution/schemes.h"

namespace evoscope {

/// The (μ,λ) and (μ+λ) evolution strategies. A child wins a tie against a parent.
template <class Genotype>
class EvolutionStrategy final : public PopulationSearch<Genotype> {
public:
    EvolutionStrategy(Operators<Genotype> operators, StrategyScheme scheme, RunState& run)
        : PopulationSearch<Genotype>(std::move(operators), scheme.parents, run), scheme_(std::move(scheme)) {
        candidates_.resize(scheme_.offspring + (scheme_.parentsSurvive ? scheme_.parents : 0));
    }

    void start() override {
        PopulationSearch<Genotype>::start();
        for (int drawn = scheme_.parents; drawn < scheme_.startSample; ++drawn) {
            Genotype genotype = this->operators().create(this->random());
            const double fitness = this->evaluate(genotype);
            if (const int worst = findWorst(this->current().fitness);
                fitness > this->current().fitness[worst]) {
                this->addFounder(worst, genotype, fitness);
            }
        }
    }

    void step() override {
        breedOffspring();
        if (scheme_.parentsSurvive) {
            addParents();
        }
        keepFittest();
    }

private:
    int beginChild(Genotype& child) {
        if (scheme_.selection) [[unlikely]] {
            return this->selectParent(child, *scheme_.selection);
        }
        const int parent = this->random().below(scheme_.parents);
        this->copyParent(child, parent);
        return parent;
    }

    void breedOffspring() {
        if (scheme_.selection) {
            scheme_.selection->prepare(this->current().fitness, scheme_.offspring);
        }
        for (int slot = 0; slot < scheme_.offspring; ++slot) {
            Genotype& child = candidates_.genotypes[slot];
            const int parent = beginChild(child);
            this->run().countReproduction();
            if (this->operators().cross) {
                candidates_.fitness[slot] = mutateByReproduction(child, this->current().fitness[parent]);
                this->noteStep(child, Birth::Step::Kind::Mutation);
                this->noteBirth(child, child, candidates_.fitness[slot]);
            } else {
                this->mutate(child);
                candidates_.fitness[slot] = this->evaluate(child);
            }
        }
    }

    /// The derived mutation: the genotype becomes the fittest of itself and the mutated children of two
    /// copies of it, with ties broken at random. Returns its fitness.
    double mutateByReproduction(Genotype& genotype, double fitness) {
        copies_.fill(genotype);
        const int children = this->recombine(copies_[0], copies_[1], scheme_.crossoverRate);
        int ties = 1;
        for (Genotype& child : std::span(copies_).first(children)) {
            this->mutate(child);
            const double own = this->evaluate(child);
            ties = own > fitness ? 1 : ties + static_cast<int>(own == fitness);
            if (own >= fitness && this->random().below(ties) == 0) {
                std::swap(genotype, child);
                fitness = own;
            }
        }
        return fitness;
    }

    void addParents() {
        Population<Genotype>& parents = this->current();
        for (int parent = 0; parent < scheme_.parents; ++parent) {
            candidates_.replace(scheme_.offspring + parent, parents.genotypes[parent],
                                parents.fitness[parent]);
        }
    }

    void keepFittest() {
        findFittest(candidates_.fitness, scheme_.parents, survivors_);
        this->note([this](Pedigree& book) { book.keep(survivors_); });
        for (int slot = 0; slot < scheme_.parents; ++slot) {
            const int survivor = survivors_[slot];
            this->current().replace(slot, candidates_.genotypes[survivor], candidates_.fitness[survivor]);
        }
    }

    StrategyScheme scheme_;
    Population<Genotype> candidates_;
    std::vector<int> survivors_;
    std::array<Genotype, 2> copies_;
};

} // namespace evoscope
