#include "core/theory/level_curve.h"

#include "core/base/error.h"
#include "core/theory/transition_matrix.h"

#include <algorithm>
#include <cmath>

namespace evoscope {

bool LevelCurve::advanceTo(std::int64_t iteration, const std::stop_token& stop) {
    for (; iteration_ < std::min(iteration, lastIteration_) && !settled_; ++iteration_) {
        throwIfStopped(stop);
        next_.assign(shares_.size(), 0.0);
        step(next_);
        if (iteration_ == lastIteration_) {
            break;
        }
        for (double& share : next_) {
            share = share < negligibleProbability ? 0 : std::min(share, 1.0);
        }
        settled_ = settlesAt(next_);
        shares_.swap(next_);
    }
    return settled_ || iteration <= lastIteration_;
}

bool LevelCurve::settlesAt(const std::vector<double>& next) const {
    constexpr double roundingError = 1e-14;
    return isAtRest() && std::ranges::equal(next, shares_, [](double now, double before) {
               return std::abs(now - before) <= roundingError * now;
           });
}

double chanceOfAny(double chance, int trials) {
    // Binary powering under a ⊕ b = a + b(1-a), the chance of either of two independent events.
    double result = 0;
    for (; trials > 0; trials /= 2) {
        if (trials % 2 == 1) {
            result += chance * (1 - result);
        }
        chance += chance * (1 - chance);
    }
    return result;
}

} // namespace evoscope
