#include "core/experiment/running/snapshot.h"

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
        setup->levels.fitness(level) > setup->scale.fitnessOf(setup->limits.target.value_or(noValue))) {
        return {};
    }
    LevelBounds bounds{.lower = std::fmax(at(frame.lower), at(frame.bandLower)),
                       .upper = std::fmin(at(frame.upper), at(frame.bandUpper))};
    const std::optional<PopulationModel>& population = setup->theory.population;
    const double ifSpreadThin = bounds.upper * (population ? population->size : noValue);
    bounds.presentLower = std::fmax(at(frame.presentLower), bounds.lower);
    bounds.presentUpper = std::fmin(at(frame.presentUpper), ifSpreadThin > 1 ? 1 : ifSpreadThin);
    return bounds;
}

double Snapshot::bound() const {
    if (!setup) {
        return noValue;
    }
    const double ofInstance = setup->bestPossible.value_or(noValue);
    double strongest = setup->bound.value_or(ObjectiveBound()).loose ? noValue : ofInstance;
    for (const RunResult& run : runs) {
        if (run.provedOptimal || run.bound != ofInstance) {
            strongest = setup->scale.tighter(strongest, run.bound);
        }
    }
    return strongest;
}

double Snapshot::gap(double objective) const {
    return setup ? setup->scale.gap(objective, setup->bestKnown.value_or(bound())) : noValue;
}

} // namespace evoscope
