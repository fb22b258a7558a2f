#include "core/theory/flip_law.h"

#include "core/theory/transition_matrix.h"

#include <algorithm>
#include <numeric>

namespace evoscope {

namespace {

/// Fills `weights` in proportion to the chances that so many of the flipped bits are ones, walking outwards
/// from the likeliest number. Returns the range that matters.
std::pair<int, int> weighFlippedOnes(int length, int ones, int flipped, double least,
                                     std::vector<double>& weights) {
    const int fewest = std::max(flipped - (length - ones), 0);
    const int most = std::min(flipped, ones);
    const auto ratioToNext = [=](double hit) {
        return (ones - hit) * (flipped - hit) / ((hit + 1) * (length - ones - flipped + hit + 1));
    };
    int first = std::clamp(static_cast<int>((flipped + 1.0) * (ones + 1) / (length + 2)), fewest, most);
    int last = first;
    weights[first] = 1;
    for (; first > fewest && weights[first] >= least; --first) {
        weights[first - 1] = weights[first] * (1 / ratioToNext(first - 1));
    }
    for (; last < most && weights[last] >= least; ++last) {
        weights[last + 1] = weights[last] * ratioToNext(last);
    }
    return {first, last};
}

} // namespace

IntegerDistribution withoutThinEnds(std::span<const double> chances) {
    const auto matters = [](double chance) { return chance >= negligibleProbability; };
    const auto first = std::ranges::find_if(chances, matters);
    return {.first = static_cast<int>(first - chances.begin()),
            .probabilities = {first, std::ranges::find_if(chances.rbegin(), chances.rend(), matters).base()}};
}

IntegerDistribution flipLawOf(const MutationKernel& mutation, int length) {
    if (mutation.flips) {
        return withoutThinEnds(chancesFromZero(*mutation.flips));
    }
    std::vector<double> chances(length + 1);
    for (const MutationKernel::Part& part : mutation.parts()) {
        const IntegerDistribution own =
            binomial(mutation.point ? 1 : length, part.rate, negligibleProbability);
        for (std::size_t index = 0; index < own.probabilities.size(); ++index) {
            chances[own.first + index] += part.chance * own.probabilities[index];
        }
    }
    return withoutThinEnds(chances);
}

IntegerDistribution onesOfMutant(const IntegerDistribution& flips, int length, int ones) {
    std::vector<double> chances(length + 1);
    std::vector<double> weights(length + 1);
    for (int index = 0; index < std::ssize(flips.probabilities); ++index) {
        const int flipped = flips.first + index;
        const double chance = flips.probabilities[index];
        if (chance < negligibleProbability) {
            continue;
        }
        const auto [first, last] =
            weighFlippedOnes(length, ones, flipped, negligibleProbability / chance, weights);
        const double scale =
            chance / std::accumulate(weights.begin() + first, weights.begin() + last + 1, 0.0);
        for (int hit = first; hit <= last; ++hit) {
            chances[ones + flipped - (2 * hit)] += scale * weights[hit];
        }
    }
    return withoutThinEnds(chances);
}

void leaveOutPlace(std::vector<double>& marked, int places) {
    const int size = static_cast<int>(marked.size());
    for (int count = 0; count < size; ++count) {
        const double byLoss = count + 1 < size ? marked[count + 1] * (count + 1) : 0;
        const double chance = ((marked[count] * (places - count)) + byLoss) / places;
        marked[count] = chance < negligibleProbability ? 0 : chance;
    }
    marked.resize(std::min(size, places));
}

std::vector<double> chancesOfPatterns(std::vector<double> marked, int places) {
    double patterns = 1; // it may overflow, but only where the chances are negligible
    for (int count = 0; count < std::ssize(marked) && 2 * count <= places; ++count) {
        for (const int own : {count, places - count == count ? places + 1 : places - count}) {
            if (own < std::ssize(marked)) {
                marked[own] = marked[own] < negligibleProbability * patterns ? 0 : marked[own] / patterns;
            }
        }
        patterns *= (places - count) / (count + 1.0);
    }
    return marked;
}

std::vector<double> chancesFromZero(const IntegerDistribution& law) {
    std::vector<double> chances(law.first);
    chances.insert(chances.end(), law.probabilities.begin(), law.probabilities.end());
    return chances;
}

} // namespace evoscope
