#include "core/experiment/results/run_statistics.h"

#include <algorithm>

namespace evoscope {

RunStatistics::RunStatistics(std::span<const double> objectives, const FitnessScale& scale) {
    MeanOfKnown known;
    for (std::size_t run = 0; run < objectives.size(); ++run) {
        known.add(objectives[run]);
        if (!std::isnan(objectives[run]) &&
            (feasible++ == 0 || scale.fitnessOf(objectives[run]) > scale.fitnessOf(best))) {
            bestRun = run;
            best = objectives[run];
        }
    }
    mean = known.value();
    MeanOfKnown squares;
    for (const double objective : objectives) {
        runsAtBest += scale.fitnessOf(objective) >= scale.withSlack(scale.fitnessOf(best)) ? 1 : 0;
        squares.add(std::pow(clearDifference(objective, mean), 2));
    }
    deviation = feasible > 1 ? std::sqrt(squares.value() * feasible / (feasible - 1)) : noValue;
}

double clearDifference(double value, double from) {
    return std::abs(value - from) <= 1e-12 * std::abs(from) ? 0 : value - from;
}

} // namespace evoscope
