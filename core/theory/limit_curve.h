#pragma once // internal

#include "core/theory/classes.h"
#include "core/theory/crossed_law.h"

namespace evoscope {

/// Selection in an infinite population.
struct LimitSelection {
    /// g for a share. If it is empty, an individual's chance goes with its fitness.
    std::function<double(double)> byRank;
    /// If set, the chance goes with the lead over the worst individual plus this.
    std::optional<double> margin;
};

/// The level shares of a generational GA with an infinite population. They are the limit of the expected
/// shares as the population grows, and in general no bound. The curve ends after a few seconds' worth of
/// generations.
class LimitCurve : public LevelCurve {
public:
    /// With a crossover, the classes are genotypes or the numbers of ones. They bring their own mutation.
    LimitCurve(std::shared_ptr<const Classes> classes, const std::vector<double>& thresholds,
               LimitSelection selection, const Reproduction& reproduction = {});

private:
    void step(std::vector<double>& next) override;
    bool isAtRest() const override { return atRest_; }
    /// For each rank, the factor by which selection multiplies its share, up to a constant.
    std::vector<double> selectionFactors() const;
    void readShares(std::vector<double>& shares);

    std::shared_ptr<const Classes> classes_;
    std::vector<std::uint32_t> firstRanks_;
    LimitSelection selection_;
    CrossedLaw crossing_;
    std::vector<double> law_;
    std::vector<double> byRank_;
    bool atRest_ = false;
};

} // namespace evoscope
