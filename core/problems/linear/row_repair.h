#pragma once

#include "core/base/index_lists.h"
#include "core/base/index_set.h"
#include "core/solvers/binary_model.h"

namespace evoscope {

/// A point of a binary model that moves by flips towards feasibility. Rows that stay violated gain weight.
class RowRepair {
public:
    /// `columnsOfRows` lists the variables of each row.
    RowRepair(const BinaryModel& model, const IndexLists& columnsOfRows, const Items& ones, Random& random);

    Items ones() const { return sorted(ones_.members()); }
    double cost() const { return cost_; }
    /// What flipping a variable adds to the cost.
    double costOfFlip(int column) const {
        return (ones_.contains(column) ? -1 : 1) * model_.columns[column].cost;
    }

    /// The repair will not undo it at once.
    void flip(int column);
    /// Returns whether a feasible point was reached within so many flips.
    bool repair(int flips);
    /// After a row's limits have changed.
    void recheck(int row) {
        if (model_.rows[row].violation(activities_[row]) > 0) {
            violated_.insert(row);
        } else {
            violated_.erase(row);
        }
    }
    /// Makes the present point the one that revert() goes back to.
    void keep() { flipped_.clear(); }
    void revert();

private:
    void toggle(int column);
    double relief(int column) const;
    int bestFlipIn(int row);

    const BinaryModel& model_;
    const IndexLists& columnsOfRows_;
    Random& random_;
    IndexSet ones_;
    IndexSet violated_;
    std::vector<double> activities_;
    std::vector<double> weights_;
    std::vector<std::int64_t> frozenUntil_;
    Items flipped_;
    std::int64_t step_ = 0;
    double cost_ = 0;
};

} // namespace evoscope
