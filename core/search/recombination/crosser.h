#pragma once

#include "core/base/quantity.h"
#include "core/search/plan.h"
#include "core/search/recombination/solution_space.h"

namespace evoscope {

/// What a run's recombinations have come to.
class CrossingTally {
public:
    /// The order of measures().
    enum Measure : std::uint8_t { Count, MeanSize, ProvedShare, MeanGain };

    static Quantities measures();

    /// `gain` is the child's lead in fitness over the better parent, or 0 if that is infeasible.
    void add(int subproblemSize, bool proved, double gain);
    void measure(std::span<double> values) const;

private:
    double count_ = 0;
    double size_ = 0;
    double proved_ = 0;
    double gain_ = 0;
};

/// One run's optimal crossover. It keeps a tally, and the last parents that left something to solve.
class Crosser {
public:
    /// A fitness below `feasibleFrom` holds a penalty.
    Crosser(const SolutionSpace& space, const CrossingOptions& options, RunState& run,
            double feasibleFrom = -infinity);

    Items cross(Items first, Items second) { return cross(std::move(first), std::move(second), {}).items; }
    /// `extra` is free too, whatever the parents have.
    Child cross(Items first, Items second, Items extra);

    const CrossingTally& tally() const { return tally_; }
    const std::shared_ptr<const Crossing>& last() const { return last_; }

private:
    const SolutionSpace& space_;
    CrossingOptions options_;
    double feasibleFrom_;
    Poll poll_;
    CrossingTally tally_;
    std::shared_ptr<const Crossing> last_;
};

/// Ends the work when the run must end.
Poll pollOf(const RunState& run);

/// A plan whose runs each have a Crosser, which outlives the search, and report its figures.
/// In a run with a time limit, one crossing may take about a thirtieth of it.
Plan planWithCrosser(const PlanRequest& request, CrossingOptions options,
                     const std::function<std::unique_ptr<Search>(RunState&, Crosser&)>& newSearch);

/// Adds the choices `optimal` and perhaps `optimal-weakened` to `crossover`, and the parameter `node-limit`.
Parameters withOptimalCrossover(Parameters crossoverParameters, bool hasWeakened);

/// Nothing unless the settings choose a crossover that solves a subproblem.
std::optional<CrossingOptions> crossingOptionsOf(const Settings& settings);

} // namespace evoscope
