#pragma once

#include "core/base/settings.h"
#include "core/search/plan.h"
#include "core/search/recombination/solution_space.h"

#include <functional>

namespace evoscope {

/// An instance that is searched through its feasible solutions, with moves of its own. It gets the generic
/// algorithms, local search and `auto`.
class Combinatorial : public Instance, public SolutionSpace {
public:
    const SolutionSpace* space() const final { return this; }
    GeneSpace geneSpace() const override;
    /// Without a reference, the levels lie at gaps from a value somewhat beyond what one descent finds.
    LevelScale levelScale(std::optional<double> reference, const std::stop_token& stop) const override;

    /// Does the long work that the moves below would otherwise do when first called. Throws Cancelled, and
    /// InputError if the instance proves to be infeasible.
    virtual void warmUp(const std::stop_token& /*stop*/) const {}

    /// Searches for a solution that create() can fall back on. If that is cancelled, create() does without.
    /// Throws as warmUp() does.
    virtual void seekFallback(const std::stop_token& /*stop*/) const {}
    /// Both, for an algorithm's plan. Returns Plan::searchedSeconds.
    double getReady(const PlanRequest& request) const;

    virtual Items create(Random& random) const = 0;
    /// A solution that owes nothing to the objective, and that is not filled up. By default create().
    virtual Items draw(Random& random) const { return create(random); }

    /// `init`, which chooses between those two.
    static Parameter startParameter();
    /// The one that the settings choose. It does not keep the instance alive.
    std::function<Items(Random&)> starter(const Settings& settings) const;

    /// Makes some random moves.
    virtual void mutate(Items& items, int moves, Random& random) const = 0;
    /// Makes improving moves until there is none.
    virtual void descend(Items& items, Random& random, const Poll& poll) const = 0;
    /// The strongest improvement there is that takes some milliseconds. By default, descents from mutants.
    virtual void intensify(Items& items, Random& random, const Poll& poll) const;

protected:
    /// create(), without any long search.
    virtual Items createQuickly(Random& random) const { return create(random); }
    /// How often the descent that places the levels may poll before it is given up, after about half a
    /// second.
    virtual std::int64_t affordablePolls() const { return unlimited; }
};

bool areWhole(std::span<const double> numbers);

/// A table of a set's items, with a column for each of `values`.
Table itemTable(const Solution& solution, std::vector<Table::Column> columns,
                const std::vector<std::function<double(int item)>>& values);

} // namespace evoscope
