#pragma once // internal

#include "core/base/numbers.h"

#include <vector>

namespace evoscope {

/// The expected running time (ERT) of an algorithm that is restarted until it succeeds: all that some runs
/// spent, over the number of their successes.
class ExpectedTime {
public:
    /// What a run spent until it succeeded, or in all.
    void add(double cost, bool succeeded) { (succeeded ? successes_ : failures_).push_back(cost); }

    /// No value without a success.
    double value() const;

    /// Its 95% interval. Without a success it has only a lower end.
    ///
    /// The ERT is S + F (1 − p) / p, for the mean costs S of a success and F of a failure, and the chance p
    /// of a success. Each of the three has an interval of its own, and what these do to the ERT is added as a
    /// root of squares.
    std::pair<double, double> interval() const;

private:
    std::vector<double> successes_;
    std::vector<double> failures_;
};

} // namespace evoscope
