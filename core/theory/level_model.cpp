#include "core/theory/level_model.h"

#include <algorithm>

namespace evoscope {

std::optional<int> LevelModel::levelFor(double fitness) const {
    if (fitness <= lowestFitness) {
        return 0;
    }
    if (const auto own = std::ranges::lower_bound(thresholds, fitness);
        own != thresholds.end() && *own == fitness) {
        return static_cast<int>(own - thresholds.begin()) + 1;
    }
    const std::vector<double>& values = leastValues.empty() ? thresholds : leastValues;
    const auto next = std::ranges::lower_bound(values, fitness);
    if (next == values.end() || !complete) {
        return std::nullopt;
    }
    return static_cast<int>(next - values.begin()) + 1;
}

std::shared_ptr<const TransitionMatrix> LevelModel::monotone(BoundSide side) const {
    const std::shared_ptr<const TransitionMatrix>& matrix = side == BoundSide::Lower ? lower : upper;
    if (matrix->isMonotone()) {
        return matrix;
    }
    return std::make_shared<const TransitionMatrix>(side == BoundSide::Lower ? matrix->monotoneBelow()
                                                                             : matrix->monotoneAbove());
}

std::vector<double> LevelModel::startShares(BoundSide side) const {
    return start.value_or(std::vector(lower->top(), side == BoundSide::Lower ? 0.0 : 1.0));
}

void LevelModel::setMatrices(TransitionMatrix a, TransitionMatrix b) {
    bool same = true;
    for (int from = 0; from <= a.top() && same; ++from) {
        for (int to = 1; to <= a.top(); ++to) {
            same = same && !TransitionMatrix::exceeds(b(from, to), a(from, to));
        }
    }
    lower = std::make_shared<const TransitionMatrix>(std::move(a));
    upper = same ? lower : std::make_shared<const TransitionMatrix>(std::move(b));
}

} // namespace evoscope
