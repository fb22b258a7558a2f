#include "core/experiment/running/spread.h"

namespace evoscope {
namespace {

/// A step for each value, or nothing if they are too many.
std::optional<std::vector<Spread::Step>> stepsByValue(std::span<const Spread::Step> additions, double least) {
    std::vector<Spread::Step> steps;
    for (const auto& [fitness, sums] : additions) {
        if (fitness < least) {
            continue;
        }
        auto step = std::ranges::lower_bound(steps, fitness, std::greater(), &Spread::Step::fitness);
        if (step == steps.end() || step->fitness != fitness) {
            if (steps.size() == Spread::mostValues) {
                return std::nullopt;
            }
            step = steps.insert(step, {.fitness = fitness});
        }
        step->sums.add(sums);
    }
    return steps;
}

void fillByClass(Spread& spread, std::span<const Spread::Step> additions, double least, const Levels& units,
                 std::span<const double> pinned) {
    double worst = infinity;
    double best = -infinity;
    for (const Spread::Step& addition : additions) {
        worst = addition.fitness < least ? worst : std::min(worst, addition.fitness);
        best = std::max(best, addition.fitness);
    }
    const auto [from, to] = std::minmax({units.inShownUnits(worst), units.inShownUnits(best)});
    spread.grain = grainAtLeast(std::max((to - from) / Spread::mostValues, 1e-11 * std::abs(to)));
    // The lowest class begins below the worst value, and a pinned threshold may lie between the two.
    std::vector<double> cuts(std::ranges::lower_bound(pinned, worst - (2 * spread.grain)),
                             std::ranges::upper_bound(pinned, best));
    const double first = std::floor(from / spread.grain) - 1;
    for (int index = 0; (first + index - 2) * spread.grain <= to; ++index) {
        cuts.push_back(units.fitnessAt(multipleOf(spread.grain, first + index)));
    }
    std::ranges::sort(cuts, std::greater());
    std::vector<LevelSums> classes(cuts.size() + 1);
    for (const auto& [fitness, sums] : additions) {
        classes[fitness < least ? cuts.size()
                                : std::ranges::lower_bound(cuts, fitness, std::greater()) - cuts.begin()]
            .add(sums);
    }
    for (std::size_t index = 0; index < cuts.size(); ++index) {
        if (classes[index].count > 0 || classes[index].reached > 0) {
            spread.steps.push_back({.fitness = cuts[index], .sums = classes[index]});
        }
    }
}

} // namespace

void LevelSums::add(const LevelSums& other) {
    count += other.count;
    square += other.square;
    present += other.present;
    reached += other.reached;
}

double LevelSums::shareError(std::int64_t runs, std::int64_t individuals) const {
    const __int128_t scatter = (__int128_t{runs} * square) - (__int128_t{count} * count);
    return runs < 2 ? noValue
                    : std::sqrt(static_cast<double>(scatter) / static_cast<double>(runs - 1)) /
                          static_cast<double>(std::max<std::int64_t>(individuals, 1));
}

LevelSums Spread::sumsAt(double fitness) const {
    const auto below = std::ranges::upper_bound(steps, fitness, std::greater(), &Step::fitness);
    return below == steps.begin() ? LevelSums() : std::prev(below)->sums;
}

bool Spread::knows(double threshold, double fitness) const {
    if (grain == 0 || multipleOf(grain, std::round(threshold / grain)) == threshold) {
        return true;
    }
    // It may still lie clear of every class that is not empty.
    const auto below = std::ranges::upper_bound(steps, fitness, std::greater(), &Step::fitness);
    return below == steps.end() || fitness - below->fitness > 1.001 * grain;
}

double grainAtLeast(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    if (power >= least) {
        return power;
    }
    return (5 * power >= least ? 5 : 10) * power;
}

double multipleOf(double grain, double times) {
    if (grain >= 1) {
        return grain * times;
    }
    const double scale = std::pow(10.0, std::ceil(-std::log10(grain) - 0.01));
    return std::round(grain * scale) * times / scale;
}

void RankedPopulation::take(std::span<const double> fitness) {
    constexpr int mostChanges = 4;
    int changes = fitness.size() == unranked_.size() ? 0 : mostChanges + 1;
    for (std::size_t index = 0; changes <= mostChanges && index < fitness.size(); ++index) {
        if (fitness[index] != unranked_[index] && ++changes <= mostChanges) {
            ranked_.erase(std::ranges::lower_bound(ranked_, unranked_[index], std::greater()));
            ranked_.insert(std::ranges::lower_bound(ranked_, fitness[index], std::greater()), fitness[index]);
        }
    }
    unranked_.assign(fitness.begin(), fitness.end());
    if (changes > mostChanges) {
        ranked_ = unranked_;
        std::ranges::sort(ranked_, std::greater());
    }
}

void RankedPopulation::contribute(double bestFitness, std::vector<Spread::Step>& additions) const {
    additions.push_back({.fitness = bestFitness, .sums = {.reached = 1}});
    for (std::int64_t above = 0; above < size();) {
        std::int64_t end = above + 1;
        while (end < size() && ranked_[end] == ranked_[above]) {
            ++end;
        }
        additions.push_back({.fitness = ranked_[above],
                             .sums = {.count = end - above,
                                      .square = (end * end) - (above * above),
                                      .present = above == 0 ? 1 : 0}});
        above = end;
    }
}

Spread spreadOf(std::span<const Spread::Step> additions, std::int64_t individuals, const Levels& units,
                std::span<const double> pinned) {
    const double least = std::max(units.leastFitness(), -1e300);
    Spread spread{.individuals = individuals};
    if (std::optional<std::vector<Spread::Step>> steps = stepsByValue(additions, least)) {
        spread.steps = std::move(*steps);
    } else {
        fillByClass(spread, additions, least, units, pinned);
    }
    for (std::size_t index = 1; index < spread.steps.size(); ++index) {
        spread.steps[index].sums.add(spread.steps[index - 1].sums);
    }
    spread.steps.shrink_to_fit();
    return spread;
}

} // namespace evoscope
