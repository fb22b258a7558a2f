#pragma once

#include "core/base/binomial.h"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

// Exact computations over all genotypes of a few bits. Genotype x has gene i in bit i of its index.

namespace evoscope {

inline constexpr int mostEnumeratedBits = 22;

/// The fitness of every genotype.
struct FitnessTable {
    int bits = 0;
    /// The distinct values, ascending.
    std::vector<double> values;
    /// For each genotype, the index of its value.
    std::vector<std::uint32_t> rank;

    static FitnessTable of(int bits, std::span<const double> fitness);
    /// The index of the first value that is at least `fitness`.
    std::uint32_t firstRankFrom(double fitness) const;
    /// 1 for the genotypes of this rank or higher, and 0 for the others.
    void indicate(std::uint32_t firstRank, std::vector<double>& function) const;
};

/// Bitwise mutation with a rate for each gene, or point mutation with a rate for the whole genotype.
struct MutationKernel {
    struct Part {
        double chance = 1;
        double rate = 0;
    };

    bool point = false;
    double rate = 0;
    /// If not empty, each bitwise mutation draws its rate from these, and `rate` is the likeliest.
    std::vector<Part> mixture;
    /// If set, the law of the number of flipped bits, in place of all the above.
    std::shared_ptr<const IntegerDistribution> flips;

    /// The mixture, or the one rate.
    std::vector<Part> parts() const { return mixture.empty() ? std::vector{Part{.rate = rate}} : mixture; }

    /// Replaces f(x) by the expected f of a mutant of x, in l passes over 2^l values for each rate. Mutation
    /// is symmetric, so this also turns the distribution of parents into that of their mutants.
    void apply(std::vector<double>& function) const;
    /// About how many times that takes as long as for one rate.
    int cost() const;
};

} // namespace evoscope
