#pragma once

#include "core/base/index_lists.h"
#include "core/problems/linear/automatic/relaxation.h"

namespace evoscope {

/// The ways to find better solutions of a presolved model. Each returns the work that it has done.
class ModelMoves {
public:
    /// The model outlives it. `found` is told of solutions, which need not be good or even feasible.
    ModelMoves(const BinaryModel& model, Random& random, Poll poll, std::function<void(const Items&)> found);

    const Relaxation& relaxation() const { return relaxation_; }
    /// Whether no solution is better than the last that keep() was given, or none at all if it had none.
    bool hasProved() const { return hasProved_; }
    /// The feasible solution to beat.
    void keep(const Items& best);

    double solveRelaxation();
    /// Flips variables of violated rows, whose weights rise. The cost is a row too, which must come below the
    /// best.
    double walk();
    double dive();
    /// GLPK on the variables of least reduced cost, and those in which the LP, the best and any `mate`
    /// differ.
    double solveCore(const Items* mate);
    /// GLPK on a region of the best solution.
    double solveRegion();
    /// GLPK on all that the bound leaves open, with more work each time.
    double solveWhole();

private:
    /// How many variables a kind of subproblem leaves open. It grows while they are solved, and shrinks
    /// otherwise.
    struct Size {
        double open = 0;
        void adapt(bool wasSolved, int most);
    };

    double ceiling() const;
    double repair(const Items& start, double work);
    /// Solves what the state leaves open, and then undoes it.
    MipResult solveOpenPart(double workLimit, bool wantsProof);
    double solvePartOfSize(Size& size);

    const BinaryModel& model_;
    Random& random_;
    Poll poll_;
    std::function<void(const Items&)> found_;
    RowPropagator state_;
    Relaxation relaxation_;
    /// With the cost as its last row.
    BinaryModel withCostRow_;
    IndexLists columnsOfRows_;
    double costStep_;
    std::optional<Items> best_;
    int dives_ = 0;
    int wholeSolves_ = 0;
    Size core_{200};
    Size region_{100};
    bool hasProved_ = false;
};

} // namespace evoscope
