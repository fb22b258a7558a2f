#include "core/experiment/running/snapshot.h"

#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {

const Frame& Snapshot::frameAt(std::int64_t wanted) const {
    const auto after =
        std::ranges::upper_bound(frames, wanted, {}, [](const auto& frame) { return frame->iteration; });
    return after == frames.begin() ? *frames.front() : **std::prev(after);
}

LevelBounds Snapshot::boundsAt(const Frame& frame, int level) const {
    const auto at = [level](const std::shared_ptr<const Frame::Shares>& shares) {
        return shares ? (*shares)[level - 1] : noValue;
    };
    // A run that stopped at the target counts as present in the levels up to it, as it would have stayed.
    if (frame.iteration > undisturbedUntil &&
        about().levels.fitness(level) > about().scale.fitnessOf(about().limits.target.value_or(noValue))) {
        return {};
    }
    LevelBounds bounds{.lower = std::fmax(at(frame.lower), at(frame.bandLower)),
                       .upper = std::fmin(at(frame.upper), at(frame.bandUpper))};
    const std::optional<PopulationModel>& population = about().coverage.population;
    const double ifSpreadThin = bounds.upper * (population ? population->size : noValue);
    bounds.presentLower = std::fmax(at(frame.presentLower), bounds.lower);
    bounds.presentUpper = std::fmin(at(frame.presentUpper), ifSpreadThin > 1 ? 1 : ifSpreadThin);
    return bounds;
}

std::optional<std::int64_t> Snapshot::firstEarlyEnd() const {
    std::int64_t first = unlimited;
    for (const RunResult& run : runs) {
        first = run.stopReason != StopReason::None ? std::min(first, run.iterations) : first;
    }
    return !frames.empty() && first < frames.back()->iteration ? std::optional(first) : std::nullopt;
}

double Snapshot::bound() const {
    if (!isPrepared()) {
        return noValue;
    }
    const double ofInstance = about().bestPossible.value_or(noValue);
    double strongest = about().bound.value_or(ObjectiveBound()).loose ? noValue : ofInstance;
    for (const RunResult& run : runs) {
        if (run.provedOptimal || run.bound != ofInstance) {
            strongest = about().scale.tighter(strongest, run.bound);
        }
    }
    return strongest;
}

double Snapshot::gap(double objective) const {
    return isPrepared() ? about().scale.gap(objective, about().bestKnown.value_or(bound())) : noValue;
}

QString Snapshot::gapOrigin() const {
    if (const std::optional<double> known = isPrepared() ? about().bestKnown : std::nullopt) {
        return Tr::tr("the best known value, %1").arg(displayNumber(*known, 10));
    }
    if (std::isnan(bound())) {
        return {};
    }
    const bool isOptimum = about().bound.value_or(ObjectiveBound()).attained ||
                           std::ranges::any_of(runs, &RunResult::provedOptimal);
    return (isOptimum ? Tr::tr("the optimum, %1") : Tr::tr("the proved bound, %1"))
        .arg(displayNumber(bound(), 7));
}

} // namespace evoscope
