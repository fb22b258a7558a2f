#include "core/base/samplers.h"

#include <numeric>

namespace evoscope {

WeightedSampler::WeightedSampler(std::span<const double> weights) : slots_(weights.size()) {
    const int count = static_cast<int>(weights.size());
    const double mean = std::accumulate(weights.begin(), weights.end(), 0.0) / count;
    std::vector<int> underfull;
    std::vector<int> overfull;
    for (int index = 0; index < count; ++index) {
        slots_[index] = {.ownShare = weights[index] / mean, .alias = index};
        (slots_[index].ownShare < 1 ? underfull : overfull).push_back(index);
    }
    while (!underfull.empty() && !overfull.empty()) {
        Slot& receiver = slots_[underfull.back()];
        underfull.pop_back();
        const int donor = overfull.back();
        receiver.alias = donor;
        slots_[donor].ownShare -= 1 - receiver.ownShare;
        if (slots_[donor].ownShare < 1) {
            overfull.pop_back();
            underfull.push_back(donor);
        }
    }
}

int drawBinomial(int trials, double success, Random& random) {
    const bool countsFailures = success > 0.5;
    const double chance = countsFailures ? 1 - success : success;
    const double odds = chance / (1 - chance);
    // Inversion from 0 upwards, in groups of trials so small that the chance of 0 does not underflow.
    const int group = chance * trials <= 64 ? trials : static_cast<int>(64 / chance);
    int total = 0;
    for (int left = trials; left > 0; left -= group) {
        const int size = std::min(left, group);
        double mass = 1;
        double square = 1 - chance;
        for (auto power = static_cast<unsigned>(size); power > 0; power >>= 1U, square *= square) {
            mass *= (power & 1U) != 0 ? square : 1;
        }
        int count = 0;
        for (double rest = random.uniform(); rest >= mass && count < size && mass > 0; ++count) {
            rest -= mass;
            mass *= odds * (size - count) / (count + 1);
        }
        total += count;
    }
    return countsFailures ? trials - total : total;
}

} // namespace evoscope
