#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/evolution/population_search.h"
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
    }

    void step() override {
        if (std::exchange(ascended_, true)) {
            // Every fourth child is a newcomer, so the population cannot close in on itself.
            optima_.size() < size || random().below(4) == 0 ? jumpToRandom() : jumpTo(majorityOfThree());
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
        return child;
    }

    void admit(BitString bits, double fitness) {
        if (optima_.size() < size) {
            optima_.resize(optima_.size() + 1);
            optima_.replace(optima_.size() - 1, bits, fitness);
        } else if (const int worst = findWorst(optima_.fitness);
                   fitness >= optima_.fitness[worst] && std::ranges::count(optima_.genotypes, bits) == 0) {
            // Among equals any may go, so that the population keeps drifting on a plateau.
            const int other = random().below(size);
            optima_.replace(optima_.fitness[other] == optima_.fitness[worst] ? other : worst, bits, fitness);
        }
    }

    Neighbourhood neighbourhood_;
    Population<BitString> optima_;
    SubsetSampler parents_{size};
    bool ascended_ = false;
};

} // namespace

AlgorithmInfo automaticMemetic() {
    return automaticAlgorithm(Tr::tr("A memetic GA: local search with incremental evaluation, from the "
                                     "majority vote of three local optima."),
                              100'000, [](const PlanRequest& request) {
                                  return walkPlan<Memetic>(landscapeOf(request), Tr::phrase("Memetic GA"));
                              });
}

} // namespace evoscope
