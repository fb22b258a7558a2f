#pragma once // internal

#include "core/search/bits/bit_landscape.h"
#include "core/theory/dominance.h"

namespace evoscope {

/// Finds the classes in which a search on a landscape can be followed exactly. Its methods throw Cancelled.
class BitClasses {
public:
    /// Closed forms whose matrices are dense take at most so many bits.
    static constexpr int mostBits = 2000;

    /// With `atAnyCost` it enumerates even a landscape that is slow to evaluate.
    BitClasses(std::shared_ptr<const BitLandscape> landscape, MutationKernel mutation, bool randomStart,
               bool atAnyCost);

    /// The numbers of ones, if the landscape says so or its table shows it. Empty otherwise, as are the
    /// others.
    ClassSource counts(const std::stop_token& stop) const;
    /// The fewest that there are, if a single parent can be followed through them.
    ClassSource forOneParent(bool keepsParent, const std::stop_token& stop) const;
    /// Those that a crossover respects, if a generation does not take too long.
    ClassSource forLimit(const Reproduction& reproduction, const std::stop_token& stop) const;

    /// The most bits for a closed form of the number of ones under this mutation.
    int mostCountedBits() const;

private:
    std::shared_ptr<const FitnessTable> table(const std::stop_token& stop) const;
    const std::optional<CountStructure>& countStructure(const std::stop_token& stop) const;
    ClassSource genotypes(const std::stop_token& stop) const;

    std::shared_ptr<const BitLandscape> landscape_;
    MutationKernel mutation_;
    bool randomStart_;
    bool atAnyCost_;
    Lazy<std::optional<CountStructure>> structure_;
    Lazy<ClassSource> counts_;
};

} // namespace evoscope
