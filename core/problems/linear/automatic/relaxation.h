#pragma once

#include "core/base/random.h"
#include "core/solvers/certificates.h"
#include "core/solvers/row_propagator.h"

namespace evoscope {

/// A model's linear relaxation. It is solved a stretch at a time, and keeps only plain data in between.
class Relaxation {
public:
    /// The model outlives it.
    explicit Relaxation(const BinaryModel& model) : model_(model) {}

    /// Returns the work done. GLPK may fail, and then it is neither open nor solved.
    double advance(double workLimit, const Poll& poll);
    bool isOpen() const { return isOpen_; }
    bool isSolved() const { return !values_.empty(); }

    // It is solved.
    const std::vector<double>& values() const { return values_; }
    /// Checked, and so valid whatever GLPK has done.
    const DualBound& bound() const { return bound_; }

    /// Fixes a fractional variable and solves again, until the point is whole or at most `fewOpen` variables
    /// are open. It goes back a little where that fails or costs more than `ceiling`. `state` is left at the
    /// deepest point, and `point` with its LP values. Returns the work done.
    double dive(RowPropagator& state, std::vector<double>& point, double ceiling, int fewOpen, double noise,
                Random& random, const Poll& poll) const;

private:
    const BinaryModel& model_;
    bool isOpen_ = true;
    std::vector<char> basis_;
    std::vector<double> values_;
    DualBound bound_;
};

inline bool isFractional(double value) {
    return value > 1e-6 && value < 1 - 1e-6;
}

} // namespace evoscope
