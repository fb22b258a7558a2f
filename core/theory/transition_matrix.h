#pragma once

#include "core/base/binomial.h"

#include <span>
#include <vector>

namespace evoscope {

/// Probabilities below this count as 0. That changes a run of t generations of N individuals with
/// probability under t·N·1e-150, and it keeps products clear of slow subnormal numbers.
inline constexpr double negligibleProbability = 1e-150;

/// Cumulative transition probabilities between fitness levels 0 .. d, or bounds on them: entry (i, j)
/// is the chance that a mutant of an individual of level i has level j or higher.
///
/// A row is 1, then falls, then is 0. Only the falling band is stored.
class TransitionMatrix {
public:
    struct Row {
        int first = 1; ///< the column of band[0]
        std::vector<double> band;
    };
    struct Entry {
        int from = 0;
        int to = 0;
        bool operator==(const Entry&) const = default;
    };

    TransitionMatrix() = default;
    explicit TransitionMatrix(std::vector<Row> rows) : rows_(std::move(rows)) {}

    /// Adds the next row from its entries in columns 1, 2, ...
    void addRow(std::span<const double> entries);
    /// Adds the next row from the distribution of the mutant's level. Outcomes above `top` count as `top`.
    void addRow(const IntegerDistribution& levels, int top);

    /// d, the highest level.
    int top() const { return static_cast<int>(rows_.size()) - 1; }
    const Row& row(int from) const { return rows_[from]; }
    double operator()(int from, int to) const;

    /// The last column in which a row is not 0.
    int lastReached(int from) const {
        return rows_[from].first + static_cast<int>(rows_[from].band.size()) - 1;
    }

    /// Whether one probability is above another by more than rounding errors.
    static bool exceeds(double first, double second) {
        return second < (first * (1 - 1e-12)) - negligibleProbability;
    }

    /// The entries (i, j) that are smaller than (i-1, j): there a better parent has the worse chance.
    std::vector<Entry> monotonicityViolations() const;
    bool isMonotone() const { return monotonicityViolations().empty(); }
    /// The largest monotone matrix below this one: (i, j) becomes the minimum of (k, j) over k >= i.
    TransitionMatrix monotoneBelow() const;
    /// The smallest monotone matrix above this one: (i, j) becomes the maximum of (k, j) over k <= i.
    TransitionMatrix monotoneAbove() const;

private:
    std::vector<Row> rows_;
};

/// P(level >= j) for j = 1 .. top.
std::vector<double> tailProbabilities(const IntegerDistribution& levels, int top);

} // namespace evoscope
