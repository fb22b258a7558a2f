#include "core/search/bits/block_levels.h"

#include "core/base/tr.h"
#include "core/theory/block_flips.h"
#include "core/theory/block_mutation.h"
#include "core/theory/flip_law.h"

#include <algorithm>
#include <cmath>

namespace evoscope {
namespace {

/// The chance that a block with the given pattern is good after its mutation. Under point mutation
/// this is given that the gene drawn lies in the block.
double chanceOfGood(const std::vector<bool>& good, unsigned pattern, const MutationKernel& mutation) {
    const int bits = std::countr_zero(good.size());
    double total = 0;
    for (unsigned flips = 0; flips < good.size(); ++flips) {
        double chance = 1;
        if (!mutation.point) {
            for (int bit = 0; bit < bits; ++bit) {
                chance *= (flips >> bit & 1U) != 0 ? mutation.rate : 1 - mutation.rate;
            }
        } else if (flips == 0) {
            chance = 1 - mutation.rate;
        } else {
            chance = std::has_single_bit(flips) ? mutation.rate / bits : 0;
        }
        total += good[pattern ^ flips] ? chance : 0;
    }
    return total;
}

TransitionMatrix matrixOfOneRate(const BlockStructure& structure, const MutationKernel& mutation,
                                 const std::stop_token& stop) {
    const std::vector<bool>& good = structure.goodPatterns;
    const auto firstPattern = [&good](bool kind) {
        return static_cast<unsigned>(std::ranges::find(good, kind) - good.begin());
    };
    const double keep = chanceOfGood(good, firstPattern(true), mutation);
    const double gain = chanceOfGood(good, firstPattern(false), mutation);
    return mutation.point ? singleBlockMutation(structure.blocks, keep, gain)
                          : independentBlockMutation(structure.blocks, keep, gain, stop);
}

FlippedBlocks flippedBlocksOf(const BlockStructure& structure, const MutationKernel& mutation) {
    const std::vector<bool>& good = structure.goodPatterns;
    const int bits = std::countr_zero(good.size());
    const auto changesOf = [&](bool kind) {
        const auto pattern = static_cast<unsigned>(std::ranges::find(good, kind) - good.begin());
        std::vector<double> changes(bits + 1);
        std::vector<double> masks(bits + 1);
        for (unsigned mask = 0; mask < good.size(); ++mask) {
            ++masks[std::popcount(mask)];
            changes[std::popcount(mask)] += good[pattern ^ mask] != kind ? 1 : 0;
        }
        std::ranges::transform(changes, masks, changes.begin(), std::divides());
        return changes;
    };
    return {structure.blocks, changesOf(true), changesOf(false),
            flipLawOf(mutation, bits * structure.blocks)};
}

/// The mean of the matrices of the rates, by their chances.
TransitionMatrix matrixOfMixture(const BlockStructure& structure, const MutationKernel& mutation,
                                 const std::stop_token& stop) {
    const int top = structure.blocks;
    std::vector rows(top + 1, std::vector(top, 0.0));
    for (const MutationKernel::Part& part : mutation.mixture) {
        const TransitionMatrix own = matrixOfOneRate(structure, {.rate = part.rate}, stop);
        for (int from = 0; from <= top; ++from) {
            for (int to = 1; to <= top; ++to) {
                rows[from][to - 1] = std::min(rows[from][to - 1] + (part.chance * own(from, to)), 1.0);
            }
        }
    }
    TransitionMatrix matrix;
    for (const std::vector<double>& row : rows) {
        matrix.addRow(row);
    }
    return matrix;
}

TransitionMatrix matrixOfBlocks(const BlockStructure& structure, const MutationKernel& mutation,
                                const std::stop_token& stop) {
    if (mutation.flips) {
        return flippedBlocksOf(structure, mutation).matrix(stop);
    }
    return mutation.mixture.empty() ? matrixOfOneRate(structure, mutation, stop)
                                    : matrixOfMixture(structure, mutation, stop);
}

/// Rows above `top` folded into row `top`: a parent there may have any number of good blocks from
/// `top` on, and the lower bound takes the least favourable.
TransitionMatrix capped(const TransitionMatrix& full, int top) {
    TransitionMatrix matrix;
    std::vector<double> entries(top);
    for (int from = 0; from <= top; ++from) {
        for (int to = 1; to <= top; ++to) {
            entries[to - 1] = full(from, to);
            for (int above = top + 1; from == top && above <= full.top(); ++above) {
                entries[to - 1] = std::min(entries[to - 1], full(above, to));
            }
        }
        matrix.addRow(entries);
    }
    return matrix;
}

} // namespace

std::vector<double> startShares(const BlockStructure& structure, bool randomStart) {
    const std::vector<bool>& good = structure.goodPatterns;
    const double chance =
        static_cast<double>(std::ranges::count(good, true)) / static_cast<double>(good.size());
    if (!randomStart) {
        return tailProbabilities({.first = structure.goodAtZero, .probabilities = {1.0}}, structure.top());
    }
    std::vector<double> shares =
        tailProbabilities(binomial(structure.blocks, chance, negligibleProbability), structure.top());
    // A share of 1 would say that no run can start below the level.
    std::ranges::replace(shares, 1.0, std::nextafter(1.0, 0.0));
    return shares;
}

bool hasBlockLevelModel(const BlockStructure& structure, const MutationKernel& mutation) {
    const int length = structure.blocks * std::countr_zero(structure.goodPatterns.size());
    return structure.blocks <= mostClosedFormLevels &&
           (mutation.mixture.empty() || length <= mostBitsOfMixture) &&
           (!mutation.flips || flippedBlocksOf(structure, mutation).isAffordable());
}

LevelModel blockLevelModel(const BlockStructure& structure, const MutationKernel& mutation, bool randomStart,
                           const std::stop_token& stop) {
    const auto matrix = std::make_shared<const TransitionMatrix>(matrixOfBlocks(structure, mutation, stop));
    const bool isCapped = structure.top() < structure.blocks;
    return {.thresholds = std::vector(structure.fitness.begin() + 1, structure.fitness.end()),
            .lowestFitness = structure.fitness.front(),
            .start = startShares(structure, randomStart),
            .lower = isCapped ? std::make_shared<const TransitionMatrix>(capped(*matrix, structure.top()))
                              : matrix,
            .upper = isCapped ? nullptr : matrix,
            .origin = Tr::phrase("The matrices come from a closed form.")};
}

} // namespace evoscope
