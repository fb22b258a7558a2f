#pragma once

#include "core/base/index_lists.h"
#include "core/search/combinatorial/subset_problem.h"

#include <atomic>

namespace evoscope {

/// A problem that is searched through its binary model. Finding any feasible point may be hard, so a point
/// can be infeasible: each violated row then takes more off its fitness than all costs together.
class LinearProblem : public SubsetProblem {
public:
    const BinaryModel& model() const { return model_; }

    FitnessScale scale() const override;
    int size() const override { return model_.variables(); }
    double fitness(const Items& items) const override;
    double penalisedFitness(const Items& items, const BitString& /*bits*/) const override {
        return fitness(items);
    }
    std::optional<LinearForm> linearForm() const override {
        return LinearForm{.model = model_, .isGeneral = true};
    }
    Items blend(const Items& first, const Items& second, Random& random) const override;

    void warmUp(const std::stop_token& stop) const override { bound(stop); }
    void seekFallback(const std::stop_token& stop) const override;
    Items create(Random& random) const override;
    void mutate(Items& items, int moves, Random& random) const override;
    /// A move is a flip that lowers the cost, with a short repair.
    void descend(Items& items, Random& random, const Poll& poll) const override;

protected:
    /// The objective is `constant` plus the cost, or minus it to maximise.
    LinearProblem(BinaryModel model, bool maximise, double constant);

    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;
    Items createQuickly(Random& random) const override;
    std::int64_t affordablePolls() const override;

private:
    /// A feasible point to fall back on, if one is found.
    const std::optional<Items>& anchor(const std::stop_token& stop) const;
    std::optional<Items> repaired(const Items& items, Random& random) const;

    BinaryModel model_;
    bool maximise_;
    double constant_;
    IndexLists columnsOfRows_;
    Penalty penalty_;
    Lazy<std::optional<Items>> anchor_;
    mutable std::atomic<bool> anchorFound_ = false;
    mutable std::atomic<bool> anchorGivenUp_ = false;
};

} // namespace evoscope
