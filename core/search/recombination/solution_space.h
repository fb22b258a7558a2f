#pragma once

#include "core/base/random.h"
#include "core/search/recombination/crossing.h"
#include "core/search/solution.h"
#include "core/solvers/binary_model.h"

#include <stop_token>

namespace evoscope {

/// An instance as a linear model, for the baseline `mip`.
struct LinearForm {
    BinaryModel model;
    /// From the variables at 1 to a solution.
    std::function<Items(const Items&)> decode = std::identity();
    /// The answer until the solver has one. It may be infeasible.
    Items trivial;
    /// Of the variables. A model has them if its cost is the objective, so that it can be exported.
    QStringList names;
    bool paysToCut = true;
    /// As in MipOptions. The cost of a model with quantities is minus the fitness.
    std::optional<double> costStep;
    /// With the names of the variables.
    QStringList rowNames;
    /// For a user's own model in 0-1 variables, whose cost is minus the fitness. It is presolved, gets all
    /// that GLPK can do, and tells of its bound as it goes.
    bool isGeneral = false;
};

/// An instance's solutions as Items, with what can be made of two of them. All threads share it.
class SolutionSpace {
public:
    enum class Form : std::uint8_t { Set, Tour, Assignment };

    SolutionSpace() = default;
    virtual ~SolutionSpace() = default;
    SolutionSpace(const SolutionSpace&) = delete;
    SolutionSpace& operator=(const SolutionSpace&) = delete;
    SolutionSpace(SolutionSpace&&) = delete;
    SolutionSpace& operator=(SolutionSpace&&) = delete;

    virtual Form form() const { return Form::Set; }
    /// Of tours: whether they do not return, and whether their direction matters.
    virtual bool isPath() const { return false; }
    virtual bool isDirected() const { return false; }
    /// The number of things to choose from, visit or assign.
    virtual int size() const = 0;
    virtual QString itemName(int item) const { return QString::number(item + 1); }
    virtual double fitness(const Items& items) const = 0;
    virtual std::optional<LinearForm> linearForm() const { return std::nullopt; }
    /// To override where the model takes long to make. Throws Cancelled.
    virtual std::optional<LinearForm> stoppableLinearForm(const std::stop_token& /*stop*/) const {
        return linearForm();
    }

    /// Uniform crossover followed by a repair; for tours, order crossover.
    virtual Items blend(const Items& first, const Items& second, Random& random) const = 0;

    /// The best child that the options permit and the node limit lets it find. It is never less fit than the
    /// better parent, which stands in, unproved, for one that is. Fills in `picture` if one is given.
    Child recombine(const Crossing& crossing, const Poll& poll, Subproblem* picture = nullptr) const;

    std::pair<double, double> fitnessOfParents(const Crossing& crossing) const {
        return crossing.fitness ? *crossing.fitness
                                : std::pair(fitness(crossing.first), fitness(crossing.second));
    }
    const Items& betterParent(const Crossing& crossing) const {
        const auto [first, second] = fitnessOfParents(crossing);
        return second > first ? crossing.second : crossing.first;
    }

    virtual Items encode(const Solution& solution) const;
    /// By default decode().
    virtual Solution solutionOf(const Items& items) const { return decode(items); }
    static Solution decode(Items items);

protected:
    /// A picture of shape Variables that is left without nodes gets the free items.
    virtual Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const = 0;
};

/// Has what both sets have, and each other item of theirs with probability 1/2.
Items uniformSubset(const Items& first, const Items& second, Random& random);

/// A node for each free item, whose value is whether the child has it.
std::vector<Subproblem::Node> freeItemNodes(const SolutionSpace& space, const Crossing& crossing,
                                            const Items& child);

} // namespace evoscope
