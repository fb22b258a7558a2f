#include "core/experiment/analysis/rank_tests.h"

#include "core/base/items.h"
#include "core/base/numbers.h"

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/normal.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace evoscope {
namespace {

/// Twice each value's rank, which is whole even with ties.
Items doubledRanks(const std::vector<double>& values) {
    std::vector<double> ascending = values;
    std::ranges::sort(ascending);
    Items ranks;
    for (const double value : values) {
        const auto [first, end] = std::ranges::equal_range(ascending, value);
        ranks.push_back(static_cast<int>((first - ascending.begin()) + (end - ascending.begin())) + 1);
    }
    return ranks;
}

/// `ways` counts the outcomes with each sum.
double exactTails(const std::vector<double>& ways, double observed, double mean) {
    double tails = 0;
    for (int sum = 0; sum < std::ssize(ways); ++sum) {
        tails += std::abs(sum - mean) >= std::abs(observed - mean) ? ways[sum] : 0;
    }
    return tails / std::accumulate(ways.begin(), ways.end(), 0.0);
}

/// For each sum, the choices of `count` ranks that have it. Many tests have the same ranks, so the latest are
/// remembered.
const std::vector<double>& waysToChoose(std::size_t count, const Items& ranks) {
    thread_local std::map<std::pair<std::size_t, Items>, std::vector<double>> known;
    if (known.size() > 200) {
        known.clear();
    }
    std::vector<double>& found = known[{count, ranks}];
    if (found.empty()) {
        // ways[k][s]: the choices of k of the ranks so far with the sum s.
        std::vector ways(count + 1, std::vector<double>((2 * ranks.size() * count) + 1));
        ways[0][0] = 1;
        for (std::size_t seen = 0; seen < ranks.size(); ++seen) {
            const int rank = ranks[seen];
            for (std::size_t chosen = std::min(count, seen + 1);
                 chosen > 0 && chosen + ranks.size() > count + seen; --chosen) {
                const auto sums = ways[chosen].begin() + rank;
                std::transform(sums, sums + 1 + (static_cast<std::ptrdiff_t>(chosen - 1) * rank),
                               ways[chosen - 1].begin(), sums, std::plus());
            }
        }
        found = std::move(ways.back());
    }
    return found;
}

/// The chance that the range of `count` standard normal values is at most `range`, by the trapezoidal rule.
double chanceOfRange(int count, double range) {
    constexpr double step = 0.02;
    const boost::math::normal normal;
    double chance = 0;
    for (int point = -400; point <= 400; ++point) {
        const double least = step * point;
        chance += step * count * pdf(normal, least) *
                  std::pow(cdf(normal, least + range) - cdf(normal, least), count - 1);
    }
    return chance;
}

double normalTails(double observed, double mean, double variance) {
    const double distance = std::max(std::abs(observed - mean) - 1, 0.0);
    return variance > 0 ? 2 * cdf(boost::math::normal(), -distance / std::sqrt(variance)) : 1;
}

} // namespace

RankTest mannWhitney(std::span<const double> first, std::span<const double> second) {
    if (first.empty() || second.empty()) {
        return {};
    }
    std::vector<double> all(first.begin(), first.end());
    all.insert(all.end(), second.begin(), second.end());
    const Items ranks = doubledRanks(all);
    const auto size = static_cast<double>(all.size());
    const auto own = static_cast<double>(first.size());
    const double observed = std::accumulate(ranks.begin(), ranks.begin() + std::ssize(first), 0.0);
    const double mean = own * (size + 1);
    const double effect = 0.5 - ((observed - mean) / (2 * own * (size - own)));
    if (all.size() > 60) {
        double spread = 0;
        std::ranges::for_each(ranks, [&](int rank) { spread += std::pow(rank - size - 1, 2); });
        return {.p = normalTails(observed, mean, own * (size - own) * spread / (size * (size - 1))),
                .effect = effect};
    }
    return {.p = exactTails(waysToChoose(first.size(), sorted(ranks)), observed, mean), .effect = effect};
}

RankTest wilcoxonSignedRank(std::span<const double> differences) {
    std::vector<double> signs(differences.begin(), differences.end());
    std::erase(signs, 0.0);
    if (signs.empty()) {
        return {};
    }
    std::vector<double> sizes = signs;
    std::ranges::for_each(sizes, [](double& size) { size = std::abs(size); });
    const Items ranks = doubledRanks(sizes);
    double observed = 0;
    double total = 0;
    double variance = 0;
    for (std::size_t index = 0; index < ranks.size(); ++index) {
        observed += signs[index] < 0 ? ranks[index] : 0;
        total += ranks[index];
        variance += std::pow(ranks[index] / 2.0, 2);
    }
    if (ranks.size() > 100) {
        return {.p = normalTails(observed, total / 2, variance), .effect = observed / total};
    }
    std::vector<double> ways(static_cast<std::size_t>(total) + 1);
    ways[0] = 1;
    for (const int rank : ranks) {
        for (auto sum = std::ssize(ways) - 1; sum >= rank; --sum) {
            ways[sum] += ways[sum - rank];
        }
    }
    return {.p = exactTails(ways, observed, total / 2), .effect = observed / total};
}

FriedmanTest friedmanTest(const std::vector<std::vector<double>>& blocks) {
    const auto count = static_cast<double>(blocks.size());
    const auto size = static_cast<int>(blocks.front().size());
    const double middle = (size + 1) / 2.0;
    FriedmanTest test{.meanRanks = std::vector<double>(size)};
    double spread = 0;
    for (const std::vector<double>& block : blocks) {
        for (std::size_t place = 0; const int doubled : doubledRanks(block)) {
            test.meanRanks[place++] += doubled / 2.0;
            spread += std::pow((doubled / 2.0) - middle, 2);
        }
    }
    double between = 0;
    for (double& rank : test.meanRanks) {
        between += std::pow(rank - (count * middle), 2);
        rank /= count;
    }
    test.p =
        spread > 0 ? cdf(complement(boost::math::chi_squared(size - 1), (size - 1) * between / spread)) : 1;
    double low = 0;
    double high = 12;
    while (high - low > 1e-7) {
        const double range = (low + high) / 2;
        if (chanceOfRange(size, range) < 0.95) {
            low = range;
        } else {
            high = range;
        }
    }
    test.criticalDifference = high * std::sqrt(size * (size + 1.0) / (12 * count));
    return test;
}

std::vector<double> holmAdjusted(std::span<const double> pValues) {
    Items order = firstNumbers(static_cast<int>(pValues.size()));
    std::ranges::stable_sort(order, {}, [pValues](int index) { return pValues[index]; });
    std::vector<double> adjusted(pValues.size());
    double highest = 0;
    auto left = static_cast<double>(pValues.size());
    for (const int index : order) {
        highest = std::max(highest, left-- * pValues[index]);
        adjusted[index] = std::min(highest, 1.0);
    }
    return adjusted;
}

std::pair<double, double> successInterval(int successes, int trials) {
    if (trials == 0) {
        return {noValue, noValue};
    }
    return {boost::math::binomial::find_lower_bound_on_p(trials, successes, 0.025),
            boost::math::binomial::find_upper_bound_on_p(trials, successes, 0.025)};
}

double quantileOf(std::span<const double> ascending, double share) {
    if (ascending.empty()) {
        return noValue;
    }
    const double place = share * static_cast<double>(ascending.size() - 1);
    const double below = ascending[static_cast<std::size_t>(place)];
    const double above = ascending[static_cast<std::size_t>(std::ceil(place))];
    return below == above ? below : below + ((place - std::floor(place)) * (above - below));
}

} // namespace evoscope
