#include "core/theory/optima_bounds.h"

#include "core/base/error.h"
#include "core/base/numbers.h"

#include <boost/math/distributions/normal.hpp>

#include <algorithm>
#include <functional>
#include <vector>

namespace evoscope {
namespace {

/// The least whole number from `least` on at which a condition holds, given that it then keeps holding.
/// The closer the guess, the fewer tests are made.
double firstWhere(const std::function<bool(double)>& holds, double least, double guess) {
    guess = std::max(guess, least);
    const bool downwards = holds(guess);
    double failing = downwards ? least - 1 : guess;
    double holding = downwards ? guess : infinity;
    for (double stride = 1; holding - failing > 1 && failing < 0x1p52; stride *= 2) {
        const double galloped = downwards ? holding - stride : failing + stride;
        const double middle = std::floor((failing + holding) / 2);
        const double probe = downwards ? std::max(galloped, middle) : std::min(galloped, middle);
        if (holds(probe)) {
            holding = probe;
        } else {
            failing = probe;
        }
    }
    return holding;
}

/// P(K >= distinct), where K counts the cells hit by `trials` balls thrown into `cells` equal cells.
///
/// P(k cells hit) moves on by one ball at a time. Only counts with some chance are followed, and those
/// that have reached `distinct`, or no longer can, leave the band.
double chanceOfHitting(int distinct, int trials, double cells, const std::stop_token& stop) {
    constexpr double negligible = 1e-20;
    std::vector<double> repeat(distinct + 1);
    for (int count = 0; count <= distinct; ++count) {
        repeat[count] = std::min(count / cells, 1.0);
    }
    std::vector<double> chance(distinct + 1);
    std::vector<double> next(distinct + 1);
    chance[0] = 1;
    double reached = 0;
    for (int ball = 1, low = 0, high = 0; ball <= trials && low <= high; ++ball) {
        if (ball % 256 == 0) {
            throwIfStopped(stop);
        }
        next[low] = chance[low] * repeat[low];
        for (int count = low + 1; count <= high; ++count) {
            next[count] = (chance[count] * repeat[count]) + (chance[count - 1] * (1 - repeat[count - 1]));
        }
        next[high + 1] = chance[high] * (1 - repeat[high]);
        chance.swap(next);
        if (high + 1 == distinct) {
            reached += chance[distinct];
        } else if (chance[high + 1] >= negligible) {
            ++high;
        }
        while (low <= high && (chance[low] < negligible || low + trials - ball < distinct)) {
            ++low;
        }
    }
    return reached;
}

/// The same by the normal approximation, which is only good for a first guess.
double roughChanceOfHitting(int distinct, int trials, double cells) {
    const double load = trials / cells;
    const double mean = -cells * std::expm1(trials * std::log1p(-1 / cells));
    const double variance = cells * std::exp(-load) * (-std::expm1(-load) - (load * std::exp(-load)));
    return boost::math::cdf(boost::math::normal(),
                            (mean - distinct + 0.5) / std::sqrt(std::max(variance, 1e-12)));
}

/// The least ν at which `distinct` or more optima turn up with at least this chance.
double leastOptimaFor(int distinct, int trials, double chance, const std::stop_token& stop) {
    if (distinct > trials) {
        return infinity;
    }
    const double guess = firstWhere(
        [=](double cells) { return cells > 1e15 || roughChanceOfHitting(distinct, trials, cells) >= chance; },
        distinct + 1, distinct);
    return firstWhere([&](double cells) { return chanceOfHitting(distinct, trials, cells, stop) >= chance; },
                      distinct, guess);
}

} // namespace

double schnabelLowerBound(int trials, int distinct, double confidence, const std::stop_token& stop) {
    return leastOptimaFor(distinct, trials, 1 - confidence, stop);
}

OptimaBounds schnabelBounds(int trials, int distinct, double confidence, const std::stop_token& stop) {
    const double tail = (1 - confidence) / 2;
    return {.lower = schnabelLowerBound(trials, distinct, confidence, stop),
            .isotropicFrom = leastOptimaFor(distinct, trials, tail, stop),
            .isotropicTo = leastOptimaFor(distinct + 1, trials, 1 - tail, stop) - 1};
}

OptimaBounds firstRepeatBounds(int repeatTrial, double confidence, const std::stop_token& stop) {
    // The first repeat comes at trial t or later exactly if t-1 trials find t-1 optima.
    const int fresh = repeatTrial - 1;
    const double tail = (1 - confidence) / 2;
    return {.lower = leastOptimaFor(fresh, fresh, 1 - confidence, stop),
            .isotropicFrom = leastOptimaFor(fresh, fresh, tail, stop),
            .isotropicTo = leastOptimaFor(fresh + 1, fresh + 1, 1 - tail, stop) - 1};
}

} // namespace evoscope
