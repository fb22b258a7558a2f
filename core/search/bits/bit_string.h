#pragma once

#include "core/base/bit_sets.h"
#include "core/base/random.h"
#include "core/search/solution.h"

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace evoscope {

/// A genotype of bits, packed 64 to a word. The unused bits of the last word are 0.
class BitString {
public:
    BitString() = default;
    explicit BitString(int size) : size_(size), words_(wordsFor(size)) {}

    int size() const { return size_; }
    std::span<const std::uint64_t> words() const { return words_; }
    bool operator==(const BitString&) const = default;

    bool operator[](int index) const { return testBit(words_, index); }
    void flip(int index) { words_[index >> 6] ^= std::uint64_t{1} << (index & 63); }
    int count() const {
        int ones = 0;
        for (const std::uint64_t word : words_) {
            ones += std::popcount(word);
        }
        return ones;
    }

    /// The number of positions in which two strings of one size differ.
    int distanceTo(const BitString& other) const {
        int differing = 0;
        for (std::size_t word = 0; word < words_.size(); ++word) {
            differing += std::popcount(words_[word] ^ other.words_[word]);
        }
        return differing;
    }

    void randomise(Random& random);
    /// Sets every bit.
    void fill();
    /// The positions of the ones, counted from 1.
    Solution ones() const;

    /// Exchanges the genes from position `from` on.
    friend void swapTails(BitString& first, BitString& second, int from);
    /// Exchanges each gene with probability 1/2.
    friend void swapAtRandom(BitString& first, BitString& second, Random& random);

private:
    void clearUnused();

    int size_ = 0;
    std::vector<std::uint64_t> words_;
};

} // namespace evoscope
