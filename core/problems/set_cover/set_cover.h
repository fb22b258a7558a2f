#pragma once

#include "core/problems/set_cover/cover_matrix.h"
#include "core/search/instance.h"

namespace evoscope {

/// A set cover instance: choose columns of least total cost so that every row has one.
/// Rows and columns count from 0 here, and from 1 in files and Solutions.
class SetCover final : public Instance, public CoverMatrix {
public:
    static constexpr int mostRows = 10'000'000;
    static constexpr int mostColumns = 100'000'000;
    static constexpr double highestCost = 1e12;

    /// `rowsOfColumns` may be unordered and repeat entries. Throws InputError if no column covers some row.
    SetCover(int rows, std::vector<double> costs, const IndexLists& rowsOfColumns);

    double totalCost() const { return totalCost_; }
    /// The least cost above 0, or 1 if every column is free.
    double leastPositiveCost() const { return leastPositiveCost_; }

    /// How many of a solution's columns cover each row.
    std::vector<int> coverage(const Solution& solution) const;

    Quantities facts() const override;
    FitnessScale scale() const override;
    /// A bit for each column, with a penalty for each uncovered row.
    const BitLandscape* landscape() const override { return binary_.get(); }
    const SolutionSpace* space() const override { return space_.get(); }
    Verdict check(const Solution& solution) const override;
    Table describe(const Solution& solution) const override;
    /// In OR-Library's layout by rows.
    void write(QIODevice& device) const override;

protected:
    std::optional<Solution> buildGreedily(const std::stop_token& stop) const override;
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;

private:
    double leastPositiveCost_ = 1;
    double totalCost_ = 0;
    bool integralCosts_ = true;
    std::shared_ptr<const BitLandscape> binary_;
    std::shared_ptr<const SolutionSpace> space_;
};

} // namespace evoscope
