#include "core/theory/level_curve.h"

#include "core/base/error.h"
#include "core/theory/transition_matrix.h"

#include <algorithm>
#include <cmath>

namespace evoscope {

bool LevelCurve::advanceTo(std::int64_t iteration, const std::stop_token& stop) {
    while (iteration_ < lastIteration_ && std::max(iteration_, heldUntil_) < iteration) {
        throwIfStopped(stop);
        next_.assign(shares_.size(), 0.0);
        step(next_);
        if (iteration_ == lastIteration_) {
            break;
        }
        for (double& share : next_) {
            share = share < negligibleProbability ? 0 : std::min(share, 1.0);
        }
        const bool isStill = settlesAt(next_);
        shares_.swap(next_);
        ++iteration_;
        watchForRest(isStill);
    }
    return iteration <= std::max(iteration_, heldUntil_);
}

/// The drift is measured over ever longer stretches. Rounding errors then count for less and less, and a true
/// drift stays.
void LevelCurve::watchForRest(bool isStill) {
    constexpr double fastestDrift = 1e-11;
    constexpr double mostError = 1e-6;
    heldUntil_ = 0;
    if (!isStill) {
        markedAt_.reset();
        return;
    }
    if (markedAt_ && iteration_ < nextLook_) {
        return;
    }
    const std::int64_t stretch = iteration_ - markedAt_.value_or(iteration_);
    if (const double drift = stretch > 0 ? movedSinceMark() / static_cast<double>(stretch) : 1;
        drift <= fastestDrift) {
        heldUntil_ =
            drift * 1e18 <= mostError ? INT64_MAX : iteration_ + static_cast<std::int64_t>(mostError / drift);
    }
    mark();
    markedAt_ = iteration_;
    nextLook_ = iteration_ + std::max<std::int64_t>(2 * stretch, 1);
}

double LevelCurve::movedSinceMark() const {
    double moved = 0;
    for (std::size_t index = 0; index < shares_.size(); ++index) {
        moved = std::max(moved, std::abs(shares_[index] - marked_[index]) /
                                    (shares_[index] + negligibleProbability));
    }
    return moved;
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

double chanceOfAll(double chance, int trials) {
    double result = 1;
    for (chance = std::min(chance, 1.0); trials > 0; trials /= 2) {
        if (trials % 2 == 1) {
            result = result < negligibleProbability ? 0 : result * chance;
        }
        chance = chance < negligibleProbability ? 0 : chance * chance;
    }
    return result;
}

} // namespace evoscope
