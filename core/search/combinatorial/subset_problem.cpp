#include "core/search/combinatorial/subset_problem.h"

namespace evoscope {
namespace {

/// Evaluates each neighbour afresh.
class PlainFlips final : public FlipState {
public:
    PlainFlips(const BitLandscape& landscape, BitString start)
        : FlipState(std::move(start)), landscape_(landscape), trial_(bits()) {
        setFitness(landscape.fitness(bits()));
    }

    double fitnessIfFlipped(int bit) const override {
        trial_.flip(bit);
        const double fitness = landscape_.fitness(trial_);
        trial_.flip(bit);
        return fitness;
    }

private:
    double update(int bit) override {
        trial_.flip(bit);
        return landscape_.fitness(bits());
    }

    const BitLandscape& landscape_;
    mutable BitString trial_;
};

} // namespace

Penalty Penalty::forTerms(std::span<const double> terms) {
    Penalty penalty;
    for (const double term : terms) {
        penalty.allowFor(term);
    }
    return penalty;
}

double SubsetProblem::Landscape::fitness(const BitString& bits) const {
    thread_local Items items;
    items.clear();
    forEachBit(bits.words(), [](int item) { items.push_back(item); });
    return problem_.penalisedFitness(items, bits);
}

std::unique_ptr<FlipState> SubsetProblem::Landscape::flipState(BitString bits) const {
    return std::make_unique<PlainFlips>(*this, std::move(bits));
}

} // namespace evoscope
