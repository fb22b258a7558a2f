#pragma once

#include "core/base/bit_sets.h"
#include "core/base/random.h"

#include <cstdint>
#include <span>
#include <vector>

namespace evoscope {

/// Draws an index with probability proportional to its weight, in constant time (Walker's aliases).
class WeightedSampler {
public:
    /// The weights are non-negative, with a positive sum.
    explicit WeightedSampler(std::span<const double> weights);

    int draw(Random& random) const {
        const double position = random.uniform() * static_cast<double>(slots_.size());
        const int index = static_cast<int>(position);
        const Slot& slot = slots_[index];
        const int aliased = static_cast<int>(position - index >= slot.ownShare);
        return index + (aliased * (slot.alias - index));
    }

private:
    struct Slot {
        double ownShare = 1;
        int alias = 0;
    };
    std::vector<Slot> slots_;
};

/// The number of successes in independent trials, for a chance that is not the same twice. It takes about as
/// many steps as there are successes.
int drawBinomial(int trials, double success, Random& random);

/// Draws subsets of 0 .. size-1 of a given cardinality, all equally likely (Floyd's method).
class SubsetSampler {
public:
    explicit SubsetSampler(int size) : size_(size), taken_(wordsFor(size)) {}

    /// The result is unordered, and valid until the next call. It is in the inner loop of mutation, where the
    /// compiler would not inline it unasked.
    [[gnu::always_inline]] std::span<const int> draw(int count, Random& random) {
        if (static_cast<int>(chosen_.size()) < count) {
            chosen_.resize(count);
        }
        const std::span<int> chosen(chosen_.data(), count);
        int last = size_ - count;
        for (int& item : chosen) {
            const int candidate = random.below(last + 1);
            item = testBit(taken_, candidate) ? last : candidate;
            setBit(taken_, item);
            ++last;
        }
        for (const int item : chosen) {
            taken_[item >> 6] = 0;
        }
        return chosen;
    }

private:
    int size_;
    std::vector<std::uint64_t> taken_;
    std::vector<int> chosen_;
};

} // namespace evoscope
