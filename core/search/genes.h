#pragma once // internal

#include "core/base/items.h"
#include "core/base/random.h"
#include "core/search/solution.h"

#include <functional>
#include <memory>
#include <optional>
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
    /// For bits: how many must be 1, if that is fixed.
    std::optional<int> ones;
    /// For integers whose ranges differ: the least and the greatest digit of each. `low` and `high` span them
    /// all.
    std::shared_ptr<const std::vector<std::pair<int, int>>> ranges;

    int values() const { return high - low + 1; }
    std::pair<int, int> digitsAt(int place) const {
        return ranges ? (*ranges)[place] : std::pair(0, values() - 1);
    }
    Items random(Random& random) const;

    /// The number of genotypes, which may be infinite in a double.
    double count() const;
    /// Goes through them all.
    void forEach(const std::function<void(const Items&)>& visit) const;

    /// Throws InputError unless these values, as the script sees them, are a genotype.
    Items digitsOf(Items values) const;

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
