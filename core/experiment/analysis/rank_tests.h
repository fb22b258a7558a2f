#pragma once

#include <span>
#include <vector>

namespace evoscope {

// Two-sided tests that use ranks only, so values may be infinite. Tied values share their mean rank. Small
// samples get the exact distribution given their ties, and others the normal approximation with corrections
// for ties and continuity.

struct RankTest {
    double p = 1;
    /// From 0 to 1, and 1/2 for no effect. Above that, the first sample tends to be less.
    double effect = 0.5;
};

/// Exact up to 60 values in all. The effect is the share of pairs in which the first is less, with ties as
/// halves (Vargha and Delaney's A).
RankTest mannWhitney(std::span<const double> first, std::span<const double> second);
/// On differences, first less second. Zeros are dropped; exact up to 100 others. The effect is the negative
/// ones' share of the rank sum.
RankTest wilcoxonSignedRank(std::span<const double> differences);

struct FriedmanTest {
    /// From 1 for the least value.
    std::vector<double> meanRanks;
    /// By the chi-squared approximation, corrected for ties.
    double p = 1;
    /// Nemenyi's: two mean ranks that are further apart differ at the 5% level.
    double criticalDifference = 0;
};

/// Ranks the values within each block. There is a block, and all have the same two or more values.
FriedmanTest friedmanTest(const std::vector<std::vector<double>>& blocks);

/// Holm's adjustment: the k-th least of m values is multiplied by m - k + 1, and none falls below a lesser
/// one's.
std::vector<double> holmAdjusted(std::span<const double> pValues);

/// Clopper and Pearson's 95% interval for a probability.
std::pair<double, double> successInterval(int successes, int trials);

/// Of ascending values, interpolating between neighbours.
double quantileOf(std::span<const double> ascending, double share);

} // namespace evoscope
