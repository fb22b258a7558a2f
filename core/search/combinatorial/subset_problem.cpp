#include "core/search/combinatorial/subset_problem.h"

namespace evoscope {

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
    return plainFlips(*this, std::move(bits));
}

} // namespace evoscope
