#include "core/search/bits/bit_string.h"

namespace evoscope {
namespace {

void swapMasked(std::uint64_t& first, std::uint64_t& second, std::uint64_t mask) {
    const std::uint64_t difference = (first ^ second) & mask;
    first ^= difference;
    second ^= difference;
}

} // namespace

void BitString::randomise(Random& random) {
    for (std::uint64_t& word : words_) {
        word = random.bits();
    }
    clearUnused();
}

void BitString::fill() {
    std::ranges::fill(words_, ~std::uint64_t{0});
    clearUnused();
}

void BitString::clearUnused() {
    if (size_ % 64 != 0) {
        words_.back() &= (std::uint64_t{1} << (size_ % 64)) - 1;
    }
}

Solution BitString::ones() const {
    Solution solution;
    forEachBit(words_, [&solution](int index) { solution.items.push_back(index + 1); });
    return solution;
}

void swapTails(BitString& first, BitString& second, int from) {
    std::uint64_t mask = ~std::uint64_t{0} << (from % 64);
    for (std::size_t word = from / 64; word < first.words_.size(); ++word) {
        swapMasked(first.words_[word], second.words_[word], mask);
        mask = ~std::uint64_t{0};
    }
}

void swapAtRandom(BitString& first, BitString& second, Random& random) {
    for (std::size_t word = 0; word < first.words_.size(); ++word) {
        swapMasked(first.words_[word], second.words_[word], random.bits());
    }
}

} // namespace evoscope
