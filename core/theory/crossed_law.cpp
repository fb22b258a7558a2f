#include "core/theory/crossed_law.h"

#include "core/theory/flip_law.h"
#include "core/theory/transition_matrix.h"

namespace evoscope {

namespace {

using CrossoverKind = Reproduction::Crossover;

/// The Walsh transform. Element S becomes the mean of -1 to the power of the ones in S. That depends only on
/// the bits in S, so for a child it is the product of its parents' over the bits that each has given.
void transformByWalsh(std::vector<double>& values) {
    for (std::size_t half = 1; half < values.size(); half *= 2) {
        for (std::size_t start = 0; start < values.size(); start += 2 * half) {
            for (std::size_t index = start; index < start + half; ++index) {
                const double zero = values[index];
                values[index] = zero + values[index + half];
                values[index + half] = zero - values[index + half];
            }
        }
    }
}

/// The law of a genotype whose bits have been shuffled.
std::vector<double> shuffledLaw(std::vector<double> law, int length) {
    std::vector<double> byOnes(length + 1);
    for (std::uint32_t genotype = 0; genotype < law.size(); ++genotype) {
        byOnes[std::popcount(genotype)] += law[genotype];
    }
    byOnes = chancesOfPatterns(std::move(byOnes), length);
    for (std::uint32_t genotype = 0; genotype < law.size(); ++genotype) {
        law[genotype] = byOnes[std::popcount(genotype)];
    }
    return law;
}

/// A binomial number of a child's genes come from the first parent, and the rest from the second.
std::vector<double> crossCounts(const std::vector<double>& law, int length) {
    std::vector<std::vector<double>> onesAmong(length + 1, law);
    for (int genes = length; genes > 0; --genes) {
        leaveOutPlace(onesAmong[genes - 1] = onesAmong[genes], genes);
    }
    std::vector<double> child(law.size());
    const std::vector<double> fromFirst = chancesFromZero(binomial(length, 0.5, negligibleProbability));
    for (int genes = 0; 2 * genes <= length; ++genes) {
        const std::vector<double>& second = onesAmong[length - genes];
        for (int ones = 0; ones <= genes; ++ones) {
            const double weight = (2 * genes < length ? 2 : 1) * fromFirst[genes] * onesAmong[genes][ones];
            for (std::size_t more = 0; weight >= negligibleProbability && more < second.size(); ++more) {
                child[ones + more] += weight * second[more];
            }
        }
    }
    return child;
}

} // namespace

CrossedLaw::CrossedLaw(const Reproduction& reproduction, int length, bool byCounts)
    : kind_(reproduction.crossover),
      length_(length),
      byCounts_(byCounts),
      crossedShare_(reproduction.crossoverRate) {
    if (kind_ == CrossoverKind::Permuted) {
        crossedShare_ /= 2 - crossedShare_; // a crossed pair has one child, and a copied pair two
    }
    // A mask changes between neighbouring bits wherever there is a cut.
    for (std::uint32_t mask = 0;
         kind_ == CrossoverKind::Cuts && crossedShare_ > 0 && mask < 1U << (length - 1U); ++mask) {
        if (std::popcount(mask ^ (mask >> 1U)) == reproduction.cuts) {
            masks_.push_back(mask);
        }
    }
}

double CrossedLaw::workOf(const Reproduction& reproduction, int length, bool byCounts) {
    if (reproduction.crossover == CrossoverKind::None || reproduction.crossoverRate == 0) {
        return 0;
    }
    if (byCounts) {
        return (std::pow(length, 3) / 25) + (3.0 * length * length);
    }
    double masks = 1;
    for (int cut = 1; cut <= reproduction.cuts; ++cut) {
        masks *= 1.0 * (length - cut) / cut;
    }
    return std::ldexp(length, length) + (reproduction.crossover == CrossoverKind::Cuts
                                             ? std::ldexp(masks, length)
                                             : 1.5 * std::pow(3, length));
}

void CrossedLaw::apply(std::vector<double>& law) const {
    if (kind_ == CrossoverKind::None || crossedShare_ == 0) {
        return;
    }
    const std::vector<double> crossed = byCounts_ ? crossCounts(law, length_) : crossGenotypes(law);
    std::ranges::transform(law, crossed, law.begin(), [this](double copied, double own) {
        return ((1 - crossedShare_) * copied) + (crossedShare_ * own);
    });
}

std::vector<double> CrossedLaw::crossGenotypes(std::vector<double> first) const {
    std::vector<double> second = kind_ == CrossoverKind::Permuted ? shuffledLaw(first, length_) : first;
    transformByWalsh(first);
    transformByWalsh(second);
    std::vector<double> child(first.size());
    for (std::uint32_t bits = 0; bits < child.size(); ++bits) {
        double sum = 0;
        if (kind_ == CrossoverKind::Cuts) {
            for (const std::uint32_t mask : masks_) {
                sum += first[bits & ~mask] * second[bits & mask];
            }
            child[bits] = sum / static_cast<double>(masks_.size());
            continue;
        }
        for (std::uint32_t given = bits; given > 0; given = (given - 1) & bits) {
            sum += first[bits ^ given] * second[given];
        }
        child[bits] = std::ldexp(sum + (first[bits] * second[0]), -std::popcount(bits));
    }
    transformByWalsh(child);
    for (double& chance : child) {
        // The transform subtracts, and selection must not breed up its rounding errors.
        constexpr double rounding = 1e-16;
        chance = std::ldexp(chance, -length_);
        chance = chance < rounding ? 0 : chance;
    }
    return child;
}

} // namespace evoscope
