#include "core/experiment/analysis/contest.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace evoscope {
namespace {

/// Null for final values.
CostOfRun costOfMeasure(const QString& measure) {
    if (measure == u"objective") {
        return nullptr;
    }
    return measure == u"seconds" ? &CurvePoint::seconds : &CurvePoint::evaluations;
}

/// If the two are equally good, one wins every pair of runs with the chance 2 / C(first + second, first).
double chanceOfSweep(std::size_t first, std::size_t second) {
    double chance = 2;
    for (std::size_t run = 1; run <= first; ++run) {
        chance *= static_cast<double>(run) / static_cast<double>(second + run);
    }
    return chance;
}

} // namespace

Contest::Contest(const BatchResults& results, int instance, const QString& measure)
    : results_(results),
      instance_(instance),
      cost_(costOfMeasure(measure)),
      goal_(Goal::ofTarget(results, instance, firstNumbers(static_cast<int>(results.variants.size())))) {
    const Goal ofValues(results, instance);
    for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
        std::vector<double>& sample = samples_.emplace_back();
        for (const RunRecord* run : cost_ != nullptr ? results.runsOf(instance, variant, cost_)
                                                     : results.runsOf(instance, variant)) {
            sample.push_back(cost_ != nullptr ? ofValues.reachedBy(*run).*cost_
                                              : results.instances[instance].loss(run->objective));
        }
        std::ranges::sort(sample);
    }
}

int Contest::best(CostOfRun fair) const {
    return std::ranges::min(firstNumbers(static_cast<int>(samples_.size())), {}, [&](int variant) {
        MeanOfKnown infeasible;
        MeanOfKnown loss;
        for (const RunRecord* run : results_.runsOf(instance_, variant)) {
            infeasible.add(std::isnan(run->objective) ? 1 : 0);
            loss.add(results_.instances[instance_].minimise ? run->objective : -run->objective);
        }
        const double time = std::fmin(
            goal_.expectedTime(results_.runsOf(instance_, variant), cost_ != nullptr ? cost_ : fair).value(),
            infinity);
        // Means that differ only as sums in another order do are equal.
        const auto mean = static_cast<float>(
            std::fmin(loss.value() - results_.instances[instance_].loss(goal_.value()), infinity));
        return std::tuple(!has(variant), cost_ != nullptr ? time : 0, std::fmin(infeasible.value(), 1), mean,
                          time);
    });
}

Comparison Contest::compare(int first, int second, CostOfRun fair) const {
    Comparison own{instance_, first, second, mannWhitney(samples_[first], samples_[second]),
                   chanceOfSweep(samples_[first].size(), samples_[second].size())};
    const BatchResults::Runs one = results_.runsOf(instance_, first, fair);
    const BatchResults::Runs other = results_.runsOf(instance_, second, fair);
    if (cost_ != nullptr || one.empty() || other.empty()) {
        return own;
    }
    if (fair == &CurvePoint::evaluations) {
        const auto mostOf = [](const BatchResults::Runs& runs) {
            return std::max(1.0, std::ranges::max(runs, {}, &RunRecord::evaluations)->evaluations);
        };
        own.budgetRatio = mostOf(one) / mostOf(other);
    }
    // Of a run that failed, all that is known is that it would have taken longer. So is that of a later
    // success.
    const double horizon = std::min(earliestFailure(one, fair), earliestFailure(other, fair));
    const std::vector<double> times = timesUpTo(horizon, one, fair);
    const std::vector<double> otherTimes = timesUpTo(horizon, other, fair);
    if (std::min(std::ranges::min(times), std::ranges::min(otherTimes)) < infinity) {
        own.time = mannWhitney(times, otherTimes);
        own.speedUp = goal_.expectedTime(other, fair).value() / goal_.expectedTime(one, fair).value();
    }
    return own;
}

double Contest::earliestFailure(const BatchResults::Runs& runs, CostOfRun cost) const {
    double earliest = infinity;
    for (const RunRecord* run : runs) {
        if (std::isinf(goal_.reachedBy(*run).*cost)) {
            earliest = std::min(earliest, CurvePoint{run->evaluations, run->seconds}.*cost);
        }
    }
    return earliest;
}

std::vector<double> Contest::timesUpTo(double horizon, const BatchResults::Runs& runs, CostOfRun cost) const {
    std::vector<double> times;
    for (const RunRecord* run : runs) {
        const double time = goal_.reachedBy(*run).*cost;
        times.push_back(time <= horizon ? time : infinity);
    }
    return times;
}

std::vector<Contest> contestsOf(const BatchResults& results, const QString& measure) {
    std::vector<Contest> contests;
    for (int instance = 0; instance < std::ssize(results.instances); ++instance) {
        contests.emplace_back(results, instance, measure);
    }
    return contests;
}

std::vector<std::vector<double>> mediansOf(const std::vector<Contest>& contests, const Items& variants) {
    std::vector<std::vector<double>> blocks;
    for (const Contest& contest : contests) {
        if (std::ranges::all_of(variants, std::bind_front(&Contest::has, &contest))) {
            std::ranges::transform(variants, std::back_inserter(blocks.emplace_back()),
                                   std::bind_front(&Contest::medianOf, &contest));
        }
    }
    return blocks;
}

} // namespace evoscope
