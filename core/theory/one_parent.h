#pragma once // internal

#include "core/theory/parent_steps.h"

namespace evoscope {

/// The exact chance that a single parent is in each level. The curve ends when its work, in about
/// nanoseconds, is spent.
class OneParentCurve final : public LevelCurve {
public:
    OneParentCurve(ParentSteps steps, const std::vector<double>& thresholds, std::int64_t work);

    std::optional<std::vector<double>> lastingShares() const override;
    double uncertainty() const override { return dropped_; }

private:
    void step(std::vector<double>& next) override;
    bool isAtRest() const override { return atRest_; }
    void readShares(std::vector<double>& shares) const;

    ParentSteps steps_;
    std::vector<int> firstPlaces_;
    /// Each is made when the parent first gets there.
    std::vector<ParentSteps::Row> rows_;
    std::int64_t storedChances_ = 0;
    std::vector<double> law_;
    std::vector<double> nextLaw_;
    double dropped_ = 0;
    std::int64_t workLeft_;
    bool atRest_ = false;
};

/// The expected iterations until a single parent first reaches each threshold, whether or not it can fall
/// back. Both bounds are that time. Where the work runs out, or the parent can be caught, there is only a
/// lower one. Throws Cancelled.
std::vector<RunningTime> timesOfParent(const ParentSteps& steps, const std::vector<double>& thresholds,
                                       std::int64_t work, const std::stop_token& stop);

} // namespace evoscope
