#include "core/theory/elitist_chain.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace evoscope {

std::vector<double> levelOfBest(std::span<const double> shares, int drawn) {
    const auto share = [shares](std::size_t level) {
        if (level == 0) {
            return 1.0;
        }
        return level <= shares.size() ? shares[level - 1] : 0;
    };
    std::vector<double> chances;
    for (std::size_t level = 0; level <= shares.size(); ++level) {
        // All are below the next level, and not all below this one. Neither factor is a difference near 1.
        const double below = 1 - share(level + 1);
        const double own = share(level) - share(level + 1);
        chances.push_back(
            own > 0 ? std::max(std::pow(below, drawn) * chanceOfAny(std::min(own / below, 1.0), drawn),
                               std::numeric_limits<double>::min())
                    : 0);
    }
    return chances;
}

double elitistHittingTime(const TransitionMatrix& matrix, std::span<const double> start, int level,
                          int drawn) {
    const std::vector<double> firstLevel = levelOfBest(start, drawn);
    // From level i it waits 1 / M(i, i+1) iterations for a jump, and then goes on from where it lands.
    std::vector<double> timeFrom(level);
    double total = 0;
    for (int from = level - 1; from >= 0; --from) {
        double time = 1;
        for (int to = from + 1; to < level && to <= matrix.lastReached(from); ++to) {
            const double landing = matrix(from, to) - matrix(from, to + 1);
            time += landing > 0 ? landing * timeFrom[to] : 0;
        }
        timeFrom[from] = matrix(from, from + 1) > 0 ? time / matrix(from, from + 1) : infinity;
        const double weight = firstLevel[from];
        total += weight > 0 ? weight * timeFrom[from] : 0;
    }
    return total;
}

} // namespace evoscope
