#pragma once

#include "core/experiment/setup/levels.h"

#include <span>

namespace evoscope {

/// Sums over the runs for one level, at one iteration. They are integers, so their order does not matter.
struct LevelSums {
    /// The individuals in the level, and the square of each run's number of them.
    std::int64_t count = 0;
    std::int64_t square = 0;
    /// The runs that have anybody in the level, and those whose best so far is in it.
    int present = 0;
    int reached = 0;

    void add(const LevelSums& other);
    double share(std::int64_t individuals) const {
        return static_cast<double>(count) / static_cast<double>(std::max<std::int64_t>(individuals, 1));
    }
    /// The standard error of the level's mean share. No value for a single run.
    double shareError(std::int64_t runs, std::int64_t individuals) const;
};

/// The fitness values of all the runs' populations at one iteration. It gives the share of a level at any
/// threshold, chosen after the runs.
///
/// If there are too many different values, they are cut into classes at round thresholds and at pinned ones.
/// A threshold inside a class is then not known.
struct Spread {
    static constexpr std::size_t mostValues = 128;

    struct Step {
        /// A value, or the least that its class can hold.
        double fitness = 0;
        /// Of the level with that least fitness.
        LevelSums sums;
    };

    /// From the fittest down.
    std::vector<Step> steps;
    /// The distance between round thresholds: 1 or 5 times a power of ten. It is 0 if each value has its
    /// step.
    double grain = 0;
    /// In all populations, in a level or not.
    std::int64_t individuals = 0;

    /// Of the steps with at least this fitness.
    LevelSums sumsAt(double fitness) const;
    /// Whether that is the whole level, even if it was not pinned. `fitness` is the least that reaches
    /// `threshold`.
    bool knows(double threshold, double fitness) const;
};

/// The least number at or above `least` that is 1 or 5 times a power of ten. Each divides the next.
double grainAtLeast(double least);
/// The multiple of such a grain, as it is read from its decimal digits.
double multipleOf(double grain, double times);

/// One run's population in order. It is quick when few individuals have changed.
class RankedPopulation {
public:
    void take(std::span<const double> fitness);
    /// What each of its values, and the run's best so far, adds to the sums of the levels that hold it.
    void contribute(double bestFitness, std::vector<Spread::Step>& additions) const;
    std::int64_t size() const { return std::ssize(ranked_); }

private:
    std::vector<double> unranked_;
    std::vector<double> ranked_;
};

/// Joins what the runs have contributed. `pinned` are least fitness values, ascending.
Spread spreadOf(std::span<const Spread::Step> additions, std::int64_t individuals, const Levels& units,
                std::span<const double> pinned);

} // namespace evoscope
