#include "core/experiment/analysis/expected_time.h"

#include "core/experiment/analysis/rank_tests.h"

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evoscope {

namespace {

double totalOf(const std::vector<double>& costs) {
    return std::accumulate(costs.begin(), costs.end(), 0.0);
}

struct MeanCost {
    double mean = 0;
    /// The distances to the ends of its 95% interval.
    double below = 0;
    double above = 0;
};

/// Student's interval on a logarithmic scale, as times are positive and skewed. Of a single cost it has no
/// width.
MeanCost meanCostOf(const std::vector<double>& costs) {
    const auto count = static_cast<double>(costs.size());
    const double mean = costs.empty() ? 0 : totalOf(costs) / count;
    if (count < 2 || mean <= 0) {
        return {mean};
    }
    double squares = 0;
    for (const double cost : costs) {
        squares += std::pow((cost / mean) - 1, 2);
    }
    const double spread =
        quantile(boost::math::students_t(count - 1), 0.975) * std::sqrt(squares / (count - 1) / count);
    return {mean, -mean * std::expm1(-spread), mean * std::expm1(spread)};
}

double oddsAgainst(double chance) {
    return (1 - chance) / chance;
}

} // namespace

double ExpectedTime::value() const {
    return successes_.empty()
               ? noValue
               : (totalOf(successes_) + totalOf(failures_)) / static_cast<double>(successes_.size());
}

std::pair<double, double> ExpectedTime::interval() const {
    const auto won = static_cast<double>(successes_.size());
    const auto lost = static_cast<double>(failures_.size());
    MeanCost failure = meanCostOf(failures_);
    if (won == 0) {
        // With 95% confidence, p is below the chance at which so many failures have the probability 0.05.
        return {lost == 0 ? noValue : failure.mean * std::max(oddsAgainst(1 - std::pow(0.05, 1 / lost)), 1.0),
                noValue};
    }
    if (won + lost < 2) {
        return {noValue, noValue};
    }
    MeanCost success = meanCostOf(successes_);
    const double longest = std::ranges::max(successes_);
    if (lost == 0) {
        failure.mean = longest; // one that was not seen would take at least as long
    } else {
        // A success stays within the budget. A single one says nothing of the others.
        const double room = std::max(longest, std::ranges::max(failures_)) - success.mean;
        success.above = won == 1 ? room : std::min(success.above, room);
        success.below = won == 1 ? success.mean : success.below;
    }
    // The least p is Clopper and Pearson's. The greatest is Jeffreys's, as theirs on both sides would cover
    // over 99%.
    const double leastChance = successInterval(static_cast<int>(won), static_cast<int>(won + lost)).first;
    const double greatestChance = lost == 0 ? 1 : boost::math::ibeta_inv(won + 0.5, lost + 0.5, 0.975);
    const double odds = lost / won;
    return {std::max(0.0, value() - std::hypot(success.below, odds * failure.below,
                                               failure.mean * (odds - oddsAgainst(greatestChance)))),
            value() + std::hypot(success.above, odds * failure.above,
                                 failure.mean * (oddsAgainst(leastChance) - odds))};
}

} // namespace evoscope
