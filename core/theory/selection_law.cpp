#include "core/theory/selection_law.h"

#include "core/theory/level_curve.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <vector>

namespace evoscope {

SelectionLaw SelectionLaw::ofTournament(int size) {
    return {
        .ofCount = [size](int count, int all) { return chanceOfAny(static_cast<double>(count) / all, size); },
        .ofShare = [size](double share) { return chanceOfAny(share, size); }};
}

SelectionLaw SelectionLaw::ofWeights(std::span<const double> weights) {
    auto sums = std::make_shared<std::vector<double>>(weights.size() + 1);
    std::partial_sum(weights.begin(), weights.end(), sums->begin() + 1);
    const auto ofRanks = [sums](double ranks) {
        const std::size_t whole = std::min(static_cast<std::size_t>(ranks), sums->size() - 2);
        return std::min(std::lerp((*sums)[whole], (*sums)[whole + 1], ranks - static_cast<double>(whole)) /
                            sums->back(),
                        1.0);
    };
    const auto size = static_cast<double>(weights.size());
    const auto rises = [](double above, double below) { return below > above * (1 + 1e-12); };
    return {.ofCount = [=](int count, int all) { return ofRanks(size * count / all); },
            .ofShare = [=](double share) { return ofRanks(size * std::max(share, 0.0)); },
            .isConcave = std::ranges::adjacent_find(weights, rises) == weights.end()};
}

} // namespace evoscope
