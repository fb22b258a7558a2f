#pragma once

#include "core/base/decimal_scale.h"
#include "core/problems/packing/knapsack_core.h"
#include "core/problems/problem_info.h"
#include "core/search/combinatorial/subset_problem.h"

namespace evoscope {

/// Choose items of greatest profit whose weights fit a capacity.
class Knapsack final : public SubsetProblem {
public:
    /// Weights are not negative. Throws InputError if they cannot be summed exactly.
    Knapsack(std::vector<double> profits, std::vector<double> weights, double capacity);

    double profit(int item) const { return profits_[item]; }
    double weight(int item) const { return units_.decode(weights_[item]); }
    double capacity() const { return units_.decode(capacity_); }

    const std::vector<double>& profits() const { return profits_; }
    /// Makes weights whole.
    const DecimalScale& weightScale() const { return units_; }
    std::int64_t wholeWeight(int item) const { return weights_[item]; }
    /// The greatest profit if items could be cut.
    double relaxedProfit() const;

    Quantities facts() const override;
    FitnessScale scale() const override;
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    void write(QIODevice& device) const override;

    int size() const override { return static_cast<int>(profits_.size()); }
    double fitness(const Items& items) const override;
    double penalisedFitness(const Items& items, const BitString& bits) const override;
    std::optional<LinearForm> linearForm() const override;
    Items blend(const Items& first, const Items& second, Random& random) const override;

    Items create(Random& random) const override;
    Items draw(Random& random) const override;
    void mutate(Items& items, int moves, Random& random) const override;
    /// A move adds an item, or puts it in the place of a less profitable one.
    void descend(Items& items, Random& random, const Poll& poll) const override;
    void intensify(Items& items, Random& random, const Poll& poll) const override;

protected:
    std::optional<Solution> buildGreedily(const std::stop_token& stop) const override;
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override;

private:
    /// Those that have a profit and fit, by falling profit for weight.
    Items ranked(Items items) const;
    std::int64_t roomLeftBy(const Items& items) const;
    /// Takes each of `preferred` that still fits, and then others by profit for weight.
    Items fill(const Items& preferred) const;
    Child bestAmong(const Items& free, const Items& fixed, std::int64_t stateLimit, const Poll& poll) const;

    std::vector<double> profits_;
    Penalty penalty_;
    DecimalScale units_;
    std::vector<std::int64_t> weights_;
    std::int64_t capacity_ = 0;
    /// All items, ranked.
    Items ranking_;
};

ProblemInfo knapsackProblem();

} // namespace evoscope
