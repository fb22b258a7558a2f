#pragma once

#include "core/base/lazy.h"
#include "core/problems/conflicts/conflict_graph.h"
#include "core/search/combinatorial/subset_problem.h"

namespace evoscope {

/// A problem whose solutions are the sets without a conflict or, for a cover, what such sets leave out.
class ConflictProblem : public SubsetProblem {
public:
    const ConflictGraph& conflicts() const { return conflicts_; }

    FitnessScale scale() const override;
    int size() const override { return conflicts_.size(); }
    double fitness(const Items& items) const override;
    double penalisedFitness(const Items& items, const BitString& bits) const override;
    std::optional<LinearForm> linearForm() const override;
    Items blend(const Items& first, const Items& second, Random& random) const override;

    Items create(Random& random) const override;
    Items draw(Random& random) const override;
    void mutate(Items& items, int moves, Random& random) const override;
    void descend(Items& items, Random& random, const Poll& poll) const override;
    void intensify(Items& items, Random& random, const Poll& poll) const override;

protected:
    /// A vertex that conflicts with itself is in no set, and so in every cover. `barred` has such vertices
    /// with their weights; in the graph they have neither weight nor conflicts.
    ConflictProblem(ConflictGraph conflicts, bool isCover, const std::map<int, double>& barred = {});

    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override;

private:
    /// The solution of a set without conflicts.
    Items solutionFor(const Items& set) const;
    Items setOf(const Items& solution) const;

    ConflictGraph conflicts_;
    /// For intensify(), where it is quicker to walk on.
    Lazy<std::optional<ConflictGraph>> shortLists_;
    bool isCover_;
    Items barred_;
    std::vector<double> weights_;
    Penalty penalty_;
};

} // namespace evoscope
