#include "core/experiment/results/followed_levels.h"

namespace evoscope {
namespace {

/// The fitness values that the runs have taken.
struct Course {
    double best = -infinity;
    /// The least of the median individuals, at the start or the end, and at the end alone.
    double worst = infinity;
    double worstAtEnd = infinity;
    /// For each grain of the spreads, the least and greatest fitness that it has blurred.
    std::map<double, std::pair<double, double>> blurred;

    void add(const Snapshot& snapshot);
    /// The finest grain whose multiples near this fitness are known in every frame.
    double grainNear(double fitness) const;
};

/// Of those in some level. There are steps.
double medianFitness(const Spread& spread) {
    return std::ranges::partition_point(spread.steps,
                                        [&spread](const Spread::Step& step) {
                                            return 2 * step.sums.count < spread.steps.back().sums.count;
                                        })
        ->fitness;
}

void Course::add(const Snapshot& snapshot) {
    const Spread* latest = nullptr;
    for (const auto& frame : snapshot.frames) {
        const Spread* spread = frame->spread.get();
        if (spread == nullptr || spread->steps.empty()) {
            continue;
        }
        if (std::exchange(latest, spread) == nullptr) {
            worst = std::min(worst, medianFitness(*spread));
        }
        if (spread->grain > 0) {
            auto& [from, to] = blurred.try_emplace(spread->grain, infinity, -infinity).first->second;
            from = std::min(from, spread->steps.back().fitness);
            to = std::max(to, spread->steps.front().fitness + spread->grain);
        }
    }
    if (latest != nullptr) {
        best = std::max(best, latest->steps.front().fitness);
        worstAtEnd = std::min(worstAtEnd, medianFitness(*latest));
        worst = std::min(worst, worstAtEnd);
    }
}

double Course::grainNear(double fitness) const {
    double coarsest = 0;
    for (const auto& [grain, range] : blurred) {
        coarsest = fitness > range.first && fitness < range.second ? grain : coarsest;
    }
    return coarsest;
}

/// The hardest threshold that this fitness reaches, among those that are multiples of `grain` and known.
double roundThreshold(const Course& course, const Levels& units, double fitness, double grain) {
    for (;;) {
        const double times = units.inShownUnits(fitness) / grain;
        const double slack = 1e-9 + (2e-13 * std::abs(times));
        const double threshold =
            multipleOf(grain, units.fall() ? std::ceil(times - slack) : std::floor(times + slack));
        const double needed = course.grainNear(units.fitnessAt(threshold));
        if (needed <= grain) {
            return threshold + 0.0;
        }
        grain = needed;
    }
}

} // namespace

Levels followedLevels(const Protocol& first, const std::vector<Trial>& trials) {
    const Levels& recorded = first.levels;
    if (first.settings.text("levels") != u"all" || first.coverage.model ||
        (recorded.areConsecutive() && recorded.count() >= 10)) {
        return recorded;
    }
    Course course;
    std::ranges::for_each(trials, [&course](const Trial& trial) { course.add(*trial.snapshot); });
    if (course.best < course.worst) {
        return recorded;
    }
    // Some rows tell the last populations apart. Beyond them the distance from the best grows by a fifth a
    // row, which makes about 30 rows at most.
    const double size = std::abs(recorded.inShownUnits(course.best));
    const double length = course.best > course.worst ? course.best - course.worst : 0.01 * size;
    const double least = std::max({first.scale.integral ? 1 : 1e-9 * (size > 0 ? size : 1), 1e-11 * size,
                                   length / 300, (course.best - course.worstAtEnd) / 12});
    std::vector<double> thresholds;
    for (double distance = 0; thresholds.size() < 60;) {
        const double step = std::max(least, distance / 5);
        const double grain = std::max(grainAtLeast(step / 3), first.scale.integral ? 1.0 : 0.0);
        const double fitness =
            thresholds.size() < 3 ? course.best - distance : std::max(course.best - distance, course.worst);
        thresholds.push_back(roundThreshold(course, recorded, fitness, grain));
        if (course.best - distance <= course.worst && thresholds.size() >= 3) {
            break;
        }
        distance += step;
    }
    return recorded.at(thresholds);
}

} // namespace evoscope
