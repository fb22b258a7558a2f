#include "core/search/bits/bit_landscape.h"

#include <algorithm>

namespace evoscope {

namespace {

class PlainFlips final : public FlipState {
public:
    bool isIncremental() const override { return false; }

    PlainFlips(const BitLandscape& landscape, BitString start)
        : FlipState(std::move(start)), landscape_(landscape), trial_(bits()) {
        setFitness(landscape.fitness(bits()));
    }

    double fitnessIfFlipped(int bit) const override {
        trial_.flip(bit);
        const double fitness = landscape_.fitness(trial_);
        trial_.flip(bit);
        if (std::ssize(tried_) == trial_.size()) {
            tried_.clear();
        }
        tried_.emplace_back(bit, fitness);
        return fitness;
    }

private:
    double update(int bit) override {
        trial_.flip(bit);
        const auto known =
            std::ranges::find(tried_.rbegin(), tried_.rend(), bit, &std::pair<int, double>::first);
        const double fitness = known != tried_.rend() ? known->second : landscape_.fitness(bits());
        tried_.clear();
        return fitness;
    }

    const BitLandscape& landscape_;
    mutable BitString trial_;
    /// Neighbours of the present bits, with their fitness.
    mutable std::vector<std::pair<int, double>> tried_;
};

class CountingFlips final : public FlipState {
public:
    CountingFlips(BitString start, const BitString& target, std::span<const double> values)
        : FlipState(std::move(start)),
          target_(target),
          values_(values),
          count_(target.size() - bits().distanceTo(target)) {
        setFitness(values_[count_]);
    }

    double fitnessIfFlipped(int bit) const override { return values_[count_ + (agrees(bit) ? -1 : 1)]; }

private:
    bool agrees(int bit) const { return bits()[bit] == target_[bit]; }

    double update(int bit) override {
        count_ += agrees(bit) ? 1 : -1;
        return values_[count_];
    }

    const BitString& target_;
    std::span<const double> values_;
    int count_;
};

} // namespace

std::unique_ptr<FlipState> countingFlips(BitString bits, const BitString& target,
                                         std::span<const double> values) {
    return std::make_unique<CountingFlips>(std::move(bits), target, values);
}

std::unique_ptr<FlipState> plainFlips(const BitLandscape& landscape, BitString bits) {
    return std::make_unique<PlainFlips>(landscape, std::move(bits));
}

std::shared_ptr<const FitnessTable> BitLandscape::table(const std::stop_token& stop) const {
    return length() <= mostEnumeratedBits && whyNotEnumerated(stop).isEmpty() ? tableAtAnyCost(stop)
                                                                              : nullptr;
}

std::shared_ptr<const FitnessTable> BitLandscape::tableAtAnyCost(const std::stop_token& stop) const {
    if (length() > mostEnumeratedBits) {
        return nullptr;
    }
    return table_.get(stop, [&] {
        const std::vector<double> values = everyFitness(stop);
        return values.empty() ? nullptr
                              : std::make_shared<const FitnessTable>(FitnessTable::of(length(), values));
    });
}

BitString BitLandscape::encodeBits(const Solution& solution) const {
    BitString bits(length());
    std::ranges::for_each(solution.items, [&bits](int one) { bits.flip(one - 1); });
    return bits;
}

std::vector<double> BitLandscape::everyFitness(const std::stop_token& stop) const {
    // The Gray code visits every genotype by single flips.
    const std::unique_ptr<FlipState> state = flipState(BitString(length()));
    std::vector<double> values(std::size_t{1} << length(), state->fitness());
    for (std::size_t step = 1; step < values.size(); ++step) {
        if (step % 1024 == 0) {
            throwIfStopped(stop);
        }
        state->flip(std::countr_zero(step));
        values[step ^ (step >> 1U)] = state->fitness();
    }
    return values;
}

std::vector<double> levelsFromTable(const FitnessTable& table, const FitnessScale& scale) {
    constexpr int fewValues = 64;
    constexpr int spreadLevels = 20;
    const std::span<const double> values =
        std::span(table.values).subspan(std::max(table.firstRankFrom(scale.feasibleFrom), 1U));
    if (values.size() <= fewValues) {
        return values.empty() ? table.values : std::vector(values.begin(), values.end());
    }
    std::vector<std::uint32_t> ranks = table.rank;
    const auto lowQuartile = ranks.begin() + (std::ssize(ranks) / 4);
    std::ranges::nth_element(ranks, lowQuartile);
    const double from = std::max(table.values[*lowQuartile], values.front());
    std::vector<double> levels;
    for (int level = 0; level < spreadLevels; ++level) {
        levels.push_back(*std::ranges::lower_bound(
            values, std::min(std::lerp(from, values.back(), level / (spreadLevels - 1.0)), values.back())));
    }
    return levels;
}

} // namespace evoscope
