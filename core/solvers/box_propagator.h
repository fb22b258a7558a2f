#pragma once

#include "core/platform/extended.h"
#include "core/solvers/certificates.h"

namespace evoscope {

/// Fixes 0-1 variables, with all that single rows then force, and takes fixings back.
class BoxPropagator {
public:
    /// The model has exact limits, and outlives the propagator.
    explicit BoxPropagator(const BinaryModel& model);

    const Box& box() const { return box_; }
    /// The number of fixings.
    std::size_t depth() const { return fixed_.size(); }

    /// The variable is free.
    void fix(int variable, bool value);
    /// Returns false if some row can no longer be kept.
    bool propagate();
    /// Goes back to a depth at which all had been propagated.
    void undoTo(std::size_t depth);

private:
    struct Entry {
        int variable = 0;
        double coefficient = 0;
    };

    bool propagateRow(int row);

    const BinaryModel& model_;
    std::vector<std::vector<Entry>> rows_;
    /// By row: what rounding may have added to a sum.
    std::vector<Extended> margins_;
    Box box_;
    Items fixed_;
    Items waiting_;
    std::vector<bool> isWaiting_;
};

} // namespace evoscope
