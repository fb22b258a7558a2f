#include "core/theory/hypercube.h"

#include "core/theory/flip_law.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace evoscope {
namespace {

/// Mixes the values whose indices differ in one bit, for every bit. Recursion keeps each half in the cache
/// while it is worked on.
void mixEveryBit(std::span<double> values, double rate) { // NOLINT(misc-no-recursion): 12 deep at most
    constexpr std::size_t cached = 1024;
    const bool split = values.size() > cached;
    if (split) {
        mixEveryBit(values.first(values.size() / 2), rate);
        mixEveryBit(values.last(values.size() / 2), rate);
    }
    for (std::size_t half = split ? values.size() / 2 : 1; half < values.size(); half *= 2) {
        for (std::size_t start = 0; start < values.size(); start += 2 * half) {
            for (std::size_t index = start; index < start + half; ++index) {
                const double zero = values[index];
                const double one = values[index + half];
                values[index] = ((1 - rate) * zero) + (rate * one);
                values[index + half] = (rate * zero) + ((1 - rate) * one);
            }
        }
    }
}

/// Element x of element d: the sum of the values at the distance d from x.
void sumOverSpheres(std::span<const double> values, std::vector<std::vector<double>>& sums) {
    std::ranges::for_each(sums, [&values](std::vector<double>& sum) { sum.assign(values.size(), 0); });
    std::ranges::copy(values, sums.front().begin());
    for (std::size_t bit = 1, bits = 1; bit < values.size(); bit *= 2, ++bits) {
        for (std::size_t distance = std::min(bits, sums.size() - 1); distance >= 1; --distance) {
            std::vector<double>& farther = sums[distance];
            const std::vector<double>& nearer = sums[distance - 1];
            for (std::size_t genotype = 0; genotype < values.size(); ++genotype) {
                farther[genotype] += nearer[genotype ^ bit];
            }
        }
    }
}

/// `atDistance` has the chance of a given mutant. Nothing is subtracted, so the least chances stay accurate.
/// The spheres are those of the low bits, block by block, which bounds the memory.
void mixByDistance(std::vector<double>& function, std::span<const double> atDistance) {
    const std::vector<double> before = std::exchange(function, std::vector(function.size(), 0.0));
    const std::size_t size = std::min(before.size(), std::size_t{1} << 18U);
    std::vector<std::vector<double>> sums(std::min<std::size_t>(atDistance.size(), std::bit_width(size)));
    for (std::size_t from = 0; from < before.size(); from += size) {
        sumOverSpheres(std::span(before).subspan(from, size), sums);
        for (std::size_t to = 0; to < before.size(); to += size) {
            const std::span<double> block = std::span(function).subspan(to, size);
            const std::size_t apart = std::popcount(from ^ to);
            for (std::size_t near = 0; near < sums.size() && apart + near < atDistance.size(); ++near) {
                std::ranges::transform(block, sums[near], block.begin(),
                                       [chance = atDistance[apart + near]](double sum, double own) {
                                           return sum + (chance * own);
                                       });
            }
        }
    }
}

} // namespace

FitnessTable FitnessTable::of(int bits, std::span<const double> fitness) {
    std::vector<std::pair<double, std::uint32_t>> sorted;
    sorted.reserve(fitness.size());
    for (const double value : fitness) {
        sorted.emplace_back(value, sorted.size());
    }
    std::ranges::sort(sorted, {}, &std::pair<double, std::uint32_t>::first);
    FitnessTable table{.bits = bits, .rank = std::vector<std::uint32_t>(fitness.size())};
    for (const auto& [value, genotype] : sorted) {
        if (table.values.empty() || value != table.values.back()) {
            table.values.push_back(value);
        }
        table.rank[genotype] = table.values.size() - 1;
    }
    return table;
}

std::uint32_t FitnessTable::firstRankFrom(double fitness) const {
    return std::ranges::lower_bound(values, fitness) - values.begin();
}

void FitnessTable::indicate(std::uint32_t firstRank, std::vector<double>& function) const {
    function.resize(rank.size());
    std::ranges::transform(rank, function.begin(),
                           [firstRank](std::uint32_t own) { return own >= firstRank ? 1.0 : 0.0; });
}

int MutationKernel::cost() const {
    return static_cast<int>(flips ? flips->first + flips->probabilities.size() : parts().size());
}

void MutationKernel::apply(std::vector<double>& function) const {
    if (flips) {
        mixByDistance(function,
                      chancesOfPatterns(chancesFromZero(*flips), std::countr_zero(function.size())));
        return;
    }
    if (!mixture.empty()) {
        const std::vector<double> before = std::exchange(function, std::vector(function.size(), 0.0));
        std::vector<double> mixed;
        for (const Part& part : mixture) {
            mixed = before;
            mixEveryBit(mixed, part.rate);
            std::ranges::transform(function, mixed, function.begin(),
                                   [&part](double sum, double own) { return sum + (part.chance * own); });
        }
        return;
    }
    if (!point) {
        mixEveryBit(function, rate);
        return;
    }
    const std::vector<double> before = function;
    const int bits = std::countr_zero(function.size());
    for (std::size_t genotype = 0; genotype < before.size(); ++genotype) {
        double neighbours = 0;
        for (int bit = 0; bit < bits; ++bit) {
            neighbours += before[genotype ^ (std::size_t{1} << bit)];
        }
        function[genotype] = ((1 - rate) * before[genotype]) + (rate * neighbours / bits);
    }
}

} // namespace evoscope
