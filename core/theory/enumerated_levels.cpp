#include "core/theory/enumerated_levels.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <ranges>
#include <utility>

namespace evoscope {
namespace {

std::vector<std::uint32_t> firstRanksOf(const FitnessTable& table, const std::vector<double>& thresholds) {
    std::vector<std::uint32_t> ranks(thresholds.size());
    std::ranges::transform(thresholds, ranks.begin(),
                           [&table](double fitness) { return table.firstRankFrom(fitness); });
    return ranks;
}

std::vector<std::uint16_t> levelOfEveryGenotype(const FitnessTable& table,
                                                const std::vector<std::uint32_t>& firstRanks) {
    std::vector<std::uint16_t> levels(table.rank.size());
    std::ranges::transform(table.rank, levels.begin(), [&firstRanks](std::uint32_t rank) {
        return std::ranges::upper_bound(firstRanks, rank) - firstRanks.begin();
    });
    return levels;
}

/// A level that no genotype has as its highest may take any row. That of the nearest level with
/// genotypes, above it if there is one, spoils neither monotonicity nor the step property.
TransitionMatrix matrixOfOccupiedRows(const std::vector<std::vector<double>>& rows,
                                      const std::vector<bool>& occupied) {
    auto highest = std::ssize(occupied) - 1;
    while (highest >= 0 && !occupied[highest]) {
        --highest;
    }
    TransitionMatrix matrix;
    for (std::ptrdiff_t level = 0; level < std::ssize(rows); ++level) {
        matrix.addRow(rows[std::find(occupied.begin() + std::min(level, highest), occupied.end(), true) -
                           occupied.begin()]);
    }
    return matrix;
}

} // namespace

std::vector<double> startShares(const FitnessTable& table, const std::vector<double>& thresholds,
                                bool randomStart) {
    const std::span<const std::uint32_t> ranks =
        std::span(table.rank).first(randomStart ? table.rank.size() : 1);
    std::vector<int> fromRank(table.values.size() + 1);
    for (const std::uint32_t rank : ranks) {
        ++fromRank[rank];
    }
    std::partial_sum(fromRank.rbegin(), fromRank.rend(), fromRank.rbegin());
    std::vector<double> shares;
    for (const std::uint32_t first : firstRanksOf(table, thresholds)) {
        shares.push_back(fromRank[first] / static_cast<double>(ranks.size()));
    }
    return shares;
}

LevelModel enumerateLevels(const FitnessTable& table, const std::vector<double>& thresholds,
                           const MutationKernel& mutation, bool randomStart, const Task& task) {
    const std::size_t top = thresholds.size();
    const std::vector<std::uint32_t> firstRanks = firstRanksOf(table, thresholds);
    const std::vector<std::uint16_t> levelOf = levelOfEveryGenotype(table, firstRanks);
    std::vector<bool> occupied(top + 1);
    std::vector least(top + 1, std::vector(top, 1.0));
    std::vector most(top + 1, std::vector(top, 0.0));
    std::vector<double> chance;
    for (std::size_t column = 0; column < top; ++column) {
        task.reach(static_cast<double>(column) / static_cast<double>(top));
        table.indicate(firstRanks[column], chance);
        mutation.apply(chance);
        for (std::size_t genotype = 0; genotype < chance.size(); ++genotype) {
            const std::uint16_t level = levelOf[genotype];
            least[level][column] = std::min(least[level][column], chance[genotype]);
            most[level][column] = std::max(most[level][column], chance[genotype]);
        }
    }
    for (const std::uint16_t level : levelOf) {
        occupied[level] = true;
    }
    LevelModel model{.thresholds = thresholds,
                     .lowestFitness = table.values.front(),
                     .complete = std::cmp_equal(std::ranges::count(occupied, true), table.values.size()),
                     .start = startShares(table, thresholds, randomStart)};
    for (const std::uint32_t rank : std::span(firstRanks).first(top)) {
        model.leastValues.push_back(table.values[std::min<std::size_t>(rank, table.values.size() - 1)]);
    }
    model.setMatrices(matrixOfOccupiedRows(least, occupied), matrixOfOccupiedRows(most, occupied));
    return model;
}

} // namespace evoscope
