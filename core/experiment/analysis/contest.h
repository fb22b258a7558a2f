#pragma once // internal

#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/progress.h"
#include "core/experiment/analysis/rank_tests.h"

namespace evoscope {

struct Comparison {
    /// The number of instances stands for all of them.
    int instance = 0;
    int first = 0;
    int second = 0;
    RankTest test;
    /// What p would be if one of them won every time.
    double leastP = 1;
    /// The first's budget of evaluations over the second's, where that bears on the result.
    double budgetRatio = 1;
    /// Of the times to the goal, where these are tested beside the final values.
    RankTest time{noValue, noValue};
    double speedUp = noValue;
};

/// The variants on one instance.
class Contest {
public:
    Contest(const BatchResults& results, int instance, const QString& measure);

    bool has(int variant) const { return !samples_[variant].empty(); }
    /// Less is better.
    double medianOf(int variant) const { return quantileOf(samples_[variant], 0.5); }

    int best(CostOfRun fair) const;

    /// `fair` is the cost by which times are compared.
    Comparison compare(int first, int second, CostOfRun fair) const;

private:
    double earliestFailure(const BatchResults::Runs& runs, CostOfRun cost) const;

    std::vector<double> timesUpTo(double horizon, const BatchResults::Runs& runs, CostOfRun cost) const;

    const BatchResults& results_;
    int instance_;
    CostOfRun cost_;
    Goal goal_;
    std::vector<std::vector<double>> samples_;
};

/// One for each instance.
std::vector<Contest> contestsOf(const BatchResults& results, const QString& measure);

/// Of the contests that all variants are in.
std::vector<std::vector<double>> mediansOf(const std::vector<Contest>& contests, const Items& variants);

} // namespace evoscope
