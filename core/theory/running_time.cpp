#include "core/theory/running_time.h"

#include "core/base/error.h"
#include "core/theory/count_curve.h"
#include "core/theory/elitist_chain.h"

#include <algorithm>

namespace evoscope {
namespace {

/// A level that is absent with a smaller chance counts as reached, and the rest of its time is estimated.
constexpr double nearlyNever = 1e-7;

/// The expected wait for one child in a level, if each is there with this chance.
double waitFor(double chance, const PopulationModel& population) {
    return chance > 0 ? 1 / chanceOfAny(std::min(chance, 1.0), population.children) : infinity;
}

/// 0 rather than no value for a wait that is endless but never begins.
double weighted(double chance, double wait) {
    return chance > 0 ? chance * wait : 0;
}

double chanceOfNobody(const IntegerDistribution& counts) {
    return counts.first == 0 ? counts.probabilities.front() : 0;
}

/// The level of a single parent that is kept is a Markov chain. It visits level i with some chance v(i), and
/// then waits there until a child gets higher.
std::vector<double> timesOfOneParent(const LevelModel& model, const PopulationModel& population,
                                     BoundSide side) {
    const std::shared_ptr<const TransitionMatrix> matrix =
        model.isStep() ? model.lower : model.monotone(side);
    const int top = matrix->top();
    std::vector<double> visits = levelOfBest(model.startShares(side), population.drawn);
    std::vector<double> times;
    double total = 0;
    for (int from = 0; from < top; ++from) {
        const auto reaches = [&](int to) {
            return to > top ? 0 : chanceOfAny((*matrix)(from, to), population.children);
        };
        // The matrices drop negligible chances, which must not pass for a proof of an endless wait.
        const double floor = side == BoundSide::Upper ? negligibleProbability * population.children : 0;
        const double leaves = std::max(reaches(from + 1), floor);
        total += weighted(visits[from], leaves > 0 ? 1 / leaves : infinity);
        times.push_back(total);
        for (int to = from + 1; to <= matrix->lastReached(from) && leaves > 0; ++to) {
            visits[to] += visits[from] * std::max(reaches(to) - reaches(to + 1), 0.0) / leaves;
        }
    }
    return times;
}

/// Follows a curve, and sums the chances that each level is still absent at the iterations before the last.
std::vector<double> sumAbsences(CountCurve& curve, const std::stop_token& stop) {
    const int top = static_cast<int>(curve.shares().size());
    std::vector<double> sums(top);
    std::vector<double> absences(top);
    for (std::int64_t iteration = 1; !curve.settled(); ++iteration) {
        for (int level = 1; level <= top; ++level) {
            absences[level - 1] = chanceOfNobody(curve.counts(level));
        }
        if (absences.back() < nearlyNever || !curve.advanceTo(iteration, stop)) {
            break;
        }
        std::ranges::transform(sums, absences, sums.begin(), std::plus());
    }
    return sums;
}

/// What a population has yet to wait with `level` as its best, at most. Nothing, if the next level is
/// present. Otherwise at least one individual there breeds, and as many as are kept once there are that many.
double remainingWait(const CountCurve& curve, const LevelModel& model, const PopulationModel& population,
                     int level) {
    const bool isSurelyPassed = model.start && (*model.start)[level] == 1;
    const double dropped = isSurelyPassed ? 0 : curve.droppedChance();
    const double absent = std::min(chanceOfNobody(curve.counts(level + 1)) + dropped, 1.0);
    const auto waitWith = [&](int count) {
        return waitFor(population.chanceOfParent(count) * (*model.lower)(level, level + 1), population);
    };
    if (level == 0 || std::isinf(waitWith(1))) {
        return weighted(absent, waitWith(population.size));
    }
    // The mean shortfall is convex in the count, so the curve bounds it, and with it the chance of one.
    const IntegerDistribution& counts = curve.counts(level);
    double shortfall = dropped;
    for (int index = 0; index < std::ssize(counts.probabilities); ++index) {
        shortfall += counts.probabilities[index] * std::max(population.kept - counts.first - index, 0);
    }
    const double crowded = waitWith(population.kept);
    return (absent * crowded) + (std::min(shortfall, absent) * (waitWith(1) - crowded));
}

void boundFromAbove(std::vector<RunningTime>& times, const LevelModel& model,
                    const PopulationModel& population, const std::stop_token& stop, std::int64_t work) {
    CountCurve curve(model, population, BoundSide::Lower, {.work = work});
    const std::vector<double> sums = sumAbsences(curve, stop);
    double rest = 0;
    for (int level = 1; level <= std::ssize(times); ++level) {
        rest += remainingWait(curve, model, population, level - 1);
        times[level - 1].upper = sums[level - 1] + rest;
        times[level - 1].cutShort = !curve.settled() && chanceOfNobody(curve.counts(level)) > 1e-3;
    }
}

void boundFromBelow(std::vector<RunningTime>& times, const LevelModel& model,
                    const PopulationModel& population, const std::stop_token& stop, std::int64_t work) {
    CountCurve curve(model, population, BoundSide::Upper, {.work = work});
    const std::vector<double> sums = sumAbsences(curve, stop);
    const std::shared_ptr<const TransitionMatrix> matrix = model.monotone(BoundSide::Upper);
    for (int level = 1; level <= std::ssize(times); ++level) {
        // While the level is absent, no parent has a better chance than one just below it.
        const double chance = std::max((*matrix)(level - 1, level), negligibleProbability);
        times[level - 1].lower =
            sums[level - 1] + (chanceOfNobody(curve.counts(level)) * waitFor(chance, population));
    }
}

} // namespace

std::vector<RunningTime> runningTimes(const LevelModel& model, const PopulationModel& population,
                                      const std::stop_token& stop, std::int64_t work) {
    std::vector<RunningTime> times(model.lower->top());
    if (times.empty()) {
        return times;
    }
    if (population.size == 1) {
        const std::vector<double> slow = timesOfOneParent(model, population, BoundSide::Lower);
        const std::vector<double> fast = model.upper ? timesOfOneParent(model, population, BoundSide::Upper)
                                                     : std::vector(times.size(), noValue);
        std::ranges::transform(fast, slow, times.begin(), [](double lower, double upper) {
            return RunningTime{.lower = lower, .upper = upper};
        });
    } else {
        boundFromAbove(times, model, population, stop, work);
        if (model.upper) {
            boundFromBelow(times, model, population, stop, work);
        }
    }
    double classical = 0;
    for (int level = 0; level < std::ssize(times); ++level) {
        classical += waitFor(population.chanceOfParent(1) * (*model.lower)(level, level + 1), population);
        RunningTime& time = times[level];
        time.classical = classical;
        time.upper = std::min(time.upper, classical);
        // Where the two meet, rounding may have crossed them.
        time.lower = time.lower > time.upper ? time.upper : time.lower;
    }
    return times;
}

} // namespace evoscope
