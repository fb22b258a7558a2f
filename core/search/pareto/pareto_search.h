#pragma once // internal

#include "core/search/evolution/operators.h"
#include "core/search/lineage/pedigree.h"
#include "core/search/pareto/criteria.h"
#include "core/search/plan.h"

namespace evoscope {

// Algorithms for two or three criteria on any genotype of digits. Internal.

struct ParetoMember {
    Items digits;
    Losses losses{};
    /// Of two that differ in this, the lesser dominates. It is 0 for a feasible one.
    double violation = 0;
    /// In the problem with one criterion, for the levels and the best solution.
    double fitness = 0;

    bool isNoWorseThan(const ParetoMember& other) const {
        return violation == other.violation ? violation > 0 || isNoWorse(losses, other.losses)
                                            : violation < other.violation;
    }
    bool dominates(const ParetoMember& other) const {
        return isNoWorseThan(other) && !other.isNoWorseThan(*this);
    }
};

struct ParetoSpace {
    std::shared_ptr<const Criteria> criteria;
    /// All but `evaluate`.
    Operators<Items> operators;
    /// Fills in all but the digits, which it may repair.
    std::function<void(ParetoMember&)> evaluate;
};

/// What a problem supplies to get these algorithms.
struct ParetoSource {
    Parameters mutation;
    Parameters crossover;
    std::function<std::shared_ptr<const Criteria>(const PlanRequest&)> criteria;
    std::function<ParetoSpace(const PlanRequest&)> space;

    static ParetoSource
    ofSubsets(const std::function<std::shared_ptr<const TwoCriteria>(const PlanRequest&)>& make);
};

/// `nsga-ii`
AlgorithmInfo nsgaAlgorithm(const ParetoSource& source);
/// `gsemo`, which evaluates each child afresh.
AlgorithmInfo gsemoAlgorithm(const ParetoSource& source);

/// What both share: the members, their front, and the best in one criterion.
class ParetoSearch : public Search {
public:
    std::span<const double> population() const override;
    DeferredSolution best() const override { return std::bind_front(space_.operators.decode, best_); }
    void measure(std::span<double> values) const override;
    std::shared_ptr<const RunDetail> detail() const override;

    static Plan planOf(const ParetoSpace& space, int members,
                       std::function<std::unique_ptr<Search>(RunState&)> newSearch);

protected:
    ParetoSearch(ParetoSpace space, RunState& run) : space_(std::move(space)), run_(run) {}

    RunState& run() { return run_; }
    const Operators<Items>& operators() const { return space_.operators; }
    const std::vector<ParetoMember>& members() const { return members_; }

    /// Draws so many members in place of all that there are.
    void found(int count);
    /// Mutates and evaluates it. `draft` is how the pedigree knows it.
    void finishChild(ParetoMember& child, Pedigree::Draft draft);
    /// The next members are these, of the list of the children and then the members.
    void keep(std::vector<ParetoMember>& children, std::span<const int> survivors);

private:
    void evaluate(ParetoMember& member);
    /// Feasible ones only, ascending.
    std::vector<const ParetoMember*> front() const;

    ParetoSpace space_;
    RunState& run_;
    std::vector<ParetoMember> members_;
    Items best_;
    std::size_t knownTaken_ = 0;
    mutable std::vector<double> fitness_;
};

} // namespace evoscope
