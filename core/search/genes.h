#pragma once

#include "core/base/items.h"
#include "core/base/random.h"
#include "core/search/solution.h"

#include <span>

namespace evoscope {

/// What genotypes are to a script. One is held as digits from 0, and the script sees each plus `low`.
struct Genes {
    enum class Kind : std::uint8_t { Bits, Integers, Permutation };

    static constexpr int longest = 100'000;
    static constexpr int largestValue = 1'000'000'000;

    Kind kind = Kind::Bits;
    int length = 0;
    int low = 0;
    int high = 1;

    int values() const { return high - low + 1; }
    Items random(Random& random) const;

    /// The positions of the ones for bits, and otherwise the genes in order.
    Solution decode(Items digits) const;
    /// Throws InputError if it is no solution of these genes.
    Items encode(const Solution& solution) const;

    /// The genes with spaces between them.
    QString text(std::span<const int> digits) const;
    /// The other way. Bits need no spaces. Throws InputError.
    Items parse(const QString& text) const;
    /// A sentence for the end of a message: "The genes were: 0 1 1."
    QString mention(std::span<const int> digits) const;
};

} // namespace evoscope
