#include "core/experiment/running/arrival_tally.h"

namespace evoscope {

void ArrivalTally::add(const Climb& climb) {
    for (Sums& sums : std::span(sums_).subspan(climb.from, climb.to - climb.from)) {
        ++sums.runs;
        sums.iterations += climb.iteration;
        sums.squares += __int128_t{climb.iteration} * climb.iteration;
    }
}

std::vector<Arrivals> ArrivalTally::byLevel() const {
    std::vector<Arrivals> levels;
    for (const auto& [runs, iterations, squares] : sums_) {
        const auto spread = static_cast<double>((runs * squares) - (__int128_t{iterations} * iterations));
        levels.push_back({.runs = runs,
                          .mean = runs > 0 ? static_cast<double>(iterations) / runs : noValue,
                          .standardError = runs > 1 ? std::sqrt(spread / (runs - 1)) / runs : noValue});
    }
    return levels;
}

} // namespace evoscope
