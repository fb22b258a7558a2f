#pragma once // internal

#include "core/theory/dominance.h"

namespace evoscope {

/// What crossover does to an infinite population: it turns the chances of the parents' classes into those of
/// a child's. The classes are genotypes or, for the crossovers that treat all bits alike, numbers of ones.
class CrossedLaw {
public:
    CrossedLaw(const Reproduction& reproduction, int length, bool byCounts);

    /// About how many nanoseconds apply() takes.
    static double workOf(const Reproduction& reproduction, int length, bool byCounts);

    void apply(std::vector<double>& law) const;

private:
    std::vector<double> crossGenotypes(std::vector<double> first) const;

    Reproduction::Crossover kind_;
    int length_;
    bool byCounts_;
    /// The share of the children that were crossed.
    double crossedShare_;
    /// For cuts: all the sets of bits that the second parent can give.
    std::vector<std::uint32_t> masks_;
};

} // namespace evoscope
