#pragma once

#include "core/base/numbers.h"
#include "core/theory/population_model.h"
#include "core/theory/transition_matrix.h"

#include <QString>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace evoscope {

/// What is known about mutation between the fitness levels of an instance. Level j, for j = 1 .. d,
/// is the set of genotypes with fitness at least thresholds[j-1].
struct LevelModel {
    std::vector<double> thresholds;
    /// The least fitness of any genotype, or less.
    double lowestFitness = 0;
    /// Whether every fitness value between the lowest and the last threshold is in a level of its own.
    /// Then any other threshold gives the first level whose least fitness reaches it.
    bool complete = true;
    /// The least fitness that a genotype in each level has, where that may lie above the threshold.
    std::vector<double> leastValues;
    /// The chance that a genotype of generation 0 is in each level. If it is unknown, the bounds start
    /// from 0 and from 1.
    std::optional<std::vector<double>> start;
    /// A: lower bounds on the transition probabilities.
    std::shared_ptr<const TransitionMatrix> lower;
    /// B: upper bounds, if known. For step mutation, whose probabilities depend on the parent's level
    /// alone, it is the same object as A.
    std::shared_ptr<const TransitionMatrix> upper;
    /// Where the matrices come from, as a sentence.
    QString origin;

    double leastFitness(int level) const {
        return (leastValues.empty() ? thresholds : leastValues)[level - 1];
    }
    bool isStep() const { return lower == upper; }
    bool isMonotone() const { return lower->isMonotone() && (!upper || isStep() || upper->isMonotone()); }
    /// A for the lower side and B for the upper or, if that is not monotone, its envelope.
    std::shared_ptr<const TransitionMatrix> monotone(BoundSide side) const;
    /// `start`, or 0 or 1 if it is unknown.
    std::vector<double> startShares(BoundSide side) const;
    /// The level that is the set of genotypes with at least this fitness: 0 for all, and nothing if none is.
    std::optional<int> levelFor(double fitness) const;
    /// Makes B the same object as A if they differ only by rounding.
    void setMatrices(TransitionMatrix a, TransitionMatrix b);
};

/// Bounds on the expected number of iterations until a level is first present in the population.
struct RunningTime {
    /// No value if the model has no matrix B.
    double lower = noValue;
    /// Infinite if the matrices cannot promise that the level is ever reached.
    double upper = noValue;
    /// The classical fitness-level bound from above: the sum of the waits in all levels below.
    double classical = noValue;
    /// Whether the recurrences were given up before the level was certain, which leaves the bounds wider.
    bool cutShort = false;
};

/// Which parts of the level theory an experiment computes. They can cost more than its runs.
enum class TheoryScope : std::uint8_t {
    None = 0,
    Bounds = 1, ///< those that hold for any population size
    Exact = 2,
    BoundsAndExact = 3,
    Band = 4, ///< the bounds for the experiment's own population
    RunningTimes = 8,
    All = 15,
    // With others: exact chains get a tenth of their work, as nobody has asked for them by themselves.
    BriefCurves = 16,
    BriefTimes = 32,
    Brief = 48,
};

/// Not `|`, which would hide Qt's operators for flags.
constexpr TheoryScope operator+(TheoryScope first, TheoryScope second) {
    return static_cast<TheoryScope>(static_cast<unsigned>(first) | static_cast<unsigned>(second));
}
constexpr bool includes(TheoryScope scope, TheoryScope part) {
    return scope + part == scope;
}

/// The level of the (1+1)-ES as a Markov chain.
struct ElitistChain {
    std::shared_ptr<const TransitionMatrix> matrix;
    std::vector<double> start;
};

/// How closely the band holds the expected shares. Saved work holds these numbers.
enum class BandPrecision : std::uint8_t {
    Wide = 0,  ///< or there is none
    Close = 1, ///< it closes in on the infinite population as the population grows, or on the truth
    Exact = 2,
};

/// What theory has to say about the levels of an experiment.
struct LevelTheory {
    using CurveFactory = std::function<std::unique_ptr<LevelCurve>()>;

    /// Null if there is none. The curves are on its levels, or else on the recorded ones. Each is unset if it
    /// does not apply.
    std::shared_ptr<const LevelModel> model;
    /// The bounds for any population size, of a generational GA without elitism.
    CurveFactory lower;
    CurveFactory upper;
    /// Set with either the band or the running times.
    std::optional<PopulationModel> population;
    /// The band: bounds on shares and presence that use the size of the population.
    CurveFactory bandLower;
    CurveFactory bandUpper;
    /// For one parent or a population that keeps its best, without restarts. Throws Cancelled.
    std::function<std::vector<RunningTime>(const std::stop_token&)> runningTimes;
    /// The curve of an infinite population, or of one parent.
    CurveFactory exact;
    QString exactName;
    /// For the (1+1)-ES: the expected number of iterations until it is in a level of the model.
    std::function<double(int level)> hittingTime;
    /// One line for the user: why there are no bounds, or what they mean here.
    QString note;
    /// Set with `hittingTime`, which it gives.
    std::shared_ptr<const ElitistChain> chain;
    /// The population as a Markov chain. It narrows the band to its own uncertainty, for as long as it can be
    /// afforded. If the precision is exact, it is also the curve `exact`.
    CurveFactory followed;
    /// Whether both sides of the band are that chain too, so that it need be computed only once.
    bool isFollowedAlone = false;
    BandPrecision precision = BandPrecision::Wide;
};

} // namespace evoscope
