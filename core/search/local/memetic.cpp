#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/evolution/population_search.h"
#include "core/search/lineage/pedigree.h"
#include "core/search/local/metaheuristics.h"
#include "core/search/local/neighbourhood.h"
#include "core/search/local/walk.h"
#include "core/search/operators/selection.h"

namespace evoscope {
namespace {

class Memetic final : public Walk {
public:
    Memetic(std::shared_ptr<const BitLandscape> landscape, RunState& run)
        : Walk(std::move(landscape), run), neighbourhood_(length(), 1) {}

    void start() override {
        optima_.resize(0);
        jumpToRandom();
        ascended_ = false;
        if (Pedigree* pedigree = run().pedigree()) {
            pedigree->clear();
            pedigree->addFounder(0, Genome(state().bits()), fitness());
        }
    }

    void step() override {
        if (Pedigree* pedigree = run().pedigree()) {
            if (ascended_) {
                pedigree->begin(this);
            } else {
                pedigree->begin(this, {});
            }
        }
        if (std::exchange(ascended_, true)) {
            // Every fourth child is a newcomer, so the population cannot close in on itself.
            if (optima_.size() < size || random().below(4) == 0) {
                jumpToRandom();
            } else {
                jumpTo(majorityOfThree());
            }
        }
        neighbourhood_.shuffle(random());
        while (neighbourhood_.takeFirstImprovement(state(), run())) {
            noteMove();
        }
        admit(state().bits(), state().fitness());
    }

    std::span<const double> population() const override {
        return optima_.size() > 0 ? optima_.fitness : Walk::population();
    }

private:
    static constexpr int size = 10;

    BitString majorityOfThree() {
        const std::span<const int> parents = parents_.draw(3, random());
        BitString child(length());
        for (int bit = 0; bit < length(); ++bit) {
            if (std::ranges::count_if(parents, [&](int parent) { return optima_.genotypes[parent][bit]; }) >=
                2) {
                child.flip(bit);
            }
        }
        if (Pedigree* pedigree = run().pedigree()) {
            std::ranges::for_each(parents,
                                  [&](int parent) { pedigree->addParent(this, {.winner = parent}); });
            pedigree->add(this, Birth::Step::Kind::Blend, Genome(child));
        }
        return child;
    }

    void admit(BitString bits, double fitness) {
        if (Pedigree* pedigree = run().pedigree()) {
            pedigree->finish(this, Genome(bits), fitness);
        }
        if (optima_.size() < size) {
            optima_.resize(optima_.size() + 1);
            replace(optima_.size() - 1, bits, fitness);
        } else if (const int worst = findWorst(optima_.fitness);
                   fitness >= optima_.fitness[worst] && std::ranges::count(optima_.genotypes, bits) == 0) {
            // Among equals any may go, so that the population keeps drifting on a plateau.
            const int other = random().below(size);
            replace(optima_.fitness[other] == optima_.fitness[worst] ? other : worst, bits, fitness);
        }
    }

    void replace(int slot, BitString& bits, double fitness) {
        optima_.replace(slot, bits, fitness);
        if (Pedigree* pedigree = run().pedigree()) {
            pedigree->replace(slot);
        }
    }

    Neighbourhood neighbourhood_;
    Population<BitString> optima_;
    SubsetSampler parents_{size};
    bool ascended_ = false;
};

} // namespace

AlgorithmInfo automaticMemetic() {
    AlgorithmInfo algorithm = automaticAlgorithm(
        Tr::tr("A memetic GA: local search with incremental evaluation, from the majority vote of three "
               "local optima."),
        100'000, [](const PlanRequest& request) {
            Plan plan = walkPlan<Memetic>(landscapeOf(request), Tr::phrase("Memetic GA"));
            plan.genes = {.form = GeneLayout::Form::Bits, .length = landscapeOf(request)->length()};
            return plan;
        });
    algorithm.shows.population = true;
    return algorithm;
}

} // namespace evoscope
