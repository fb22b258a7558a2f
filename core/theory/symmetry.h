#pragma once // internal

#include "core/theory/classes.h"

namespace evoscope {

/// The fewest classes that a landscape has under every unbiased mutation. Two genotypes are in one class if
/// they have the same fitness, and as many neighbours in each class. That finds symmetries of any kind, such
/// as blocks whose order does not matter.
class Symmetry {
public:
    /// Nothing if there are more classes than `most`. Throws Cancelled.
    static std::optional<Symmetry> find(std::shared_ptr<const FitnessTable> table, int most,
                                        const std::stop_token& stop);

    /// It visits every genotype once for each class. Throws Cancelled.
    Classes classes(const MutationKernel& mutation, bool randomStart, const std::stop_token& stop) const;

private:
    std::shared_ptr<const FitnessTable> table_;
    std::vector<std::uint32_t> classOf_;
    /// One genotype of each class.
    std::vector<std::uint32_t> examples_;
};

} // namespace evoscope
