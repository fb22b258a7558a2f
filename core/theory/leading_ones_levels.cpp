#include "core/theory/leading_ones_levels.h"

#include "core/base/error.h"

#include <cmath>
#include <numeric>

namespace evoscope {

namespace {

/// Element d of element m: the chance that d given bits of the first m flip, and no others of those.
std::vector<std::vector<double>> patternsOfPrefixes(int length, const MutationKernel& mutation) {
    std::vector<std::vector<double>> patterns(length + 1);
    std::vector<double> flips = chancesFromZero(flipLawOf(mutation, length));
    for (int prefix = length; prefix >= 1; --prefix) {
        patterns[prefix] = chancesOfPatterns(flips, prefix);
        patterns[prefix].resize(prefix + 1);
        leaveOutPlace(flips, prefix);
    }
    return patterns;
}

std::vector<double> leadingOnesAtStart(int length, bool randomStart) {
    std::vector<double> shares;
    for (int level = 1; level <= length; ++level) {
        shares.push_back(randomStart ? std::ldexp(1.0, -level) : 0);
    }
    return shares;
}

std::vector<double> oneTo(int last) {
    std::vector<double> numbers(last);
    std::iota(numbers.begin(), numbers.end(), 1.0);
    return numbers;
}

} // namespace

LevelModel leadingOnesLevels(int length, const MutationKernel& mutation, bool randomStart,
                             const std::stop_token& stop) {
    // The extremes over patterns of 1 to d flips.
    std::vector<std::vector<double>> least = patternsOfPrefixes(length, mutation);
    std::vector<std::vector<double>> most = least;
    for (int prefix = 1; prefix <= length; ++prefix) {
        std::partial_sum(least[prefix].begin() + 1, least[prefix].end(), least[prefix].begin() + 1,
                         std::ranges::min);
        std::partial_sum(most[prefix].begin() + 1, most[prefix].end(), most[prefix].begin() + 1,
                         std::ranges::max);
    }
    const auto matrixOf = [&](const std::vector<std::vector<double>>& patterns) {
        TransitionMatrix matrix;
        std::vector<double> row(length);
        for (int from = 0; from <= length; ++from) {
            throwIfStopped(stop);
            for (int to = 1; to <= length; ++to) {
                row[to - 1] = std::min(patterns[to][std::max(to - from, 0)], to > 1 ? row[to - 2] : 1);
            }
            matrix.addRow(row);
        }
        return matrix;
    };
    LevelModel model{.thresholds = oneTo(length), .start = leadingOnesAtStart(length, randomStart)};
    model.setMatrices(matrixOf(least), matrixOf(most));
    return model;
}

Classes leadingOnesOfOneParent(int length, const MutationKernel& mutation, int children,
                               const std::stop_token& stop) {
    // Each further bit halves the chance of a gain, so longer gains are lost in rounding.
    const int mostFreeBits = 61 + std::ilogb(children);
    std::vector<IntegerDistribution> zerosAmong;
    for (int bits = 0; bits <= mostFreeBits; ++bits) {
        zerosAmong.push_back(binomial(bits, 0.5, 0));
    }
    const std::vector<std::vector<double>> patterns = patternsOfPrefixes(length, mutation);
    TransitionMatrix best;
    for (int from = 0; from <= length; ++from) {
        throwIfStopped(stop);
        std::vector<double> row(from, 1.0);
        for (int to = from + 1; to <= std::min(length, from + 1 + mostFreeBits); ++to) {
            // Given the parent's bits, its children are independent, and each must flip exactly the zeros.
            double& chance = row.emplace_back();
            for (int zeros = 0; const double weight : zerosAmong[to - from - 1].probabilities) {
                chance += weight * chanceOfAny(patterns[to][++zeros], children);
            }
        }
        best.addRow(row);
    }
    return Classes::ofLevels(best, oneTo(length), leadingOnesAtStart(length, true), 0);
}

} // namespace evoscope
