#pragma once

#include "core/solvers/binary_model.h"

namespace evoscope {

/// Fixes variables of a 0-1 model, and with them those that its rows then force. It never rules out a
/// solution that Row::violation() lets pass.
class RowPropagator {
public:
    struct Entry {
        int variable = 0;
        double coefficient = 0;
    };
    static constexpr int open = -1;

    /// The model outlives it.
    explicit RowPropagator(const BinaryModel& model);

    /// 0, 1 or `open`.
    int valueOf(int variable) const { return values_[variable]; }
    /// The variables with a value.
    Items having(int value) const;
    /// The largest coefficients first.
    std::span<const Entry> entriesOf(int row) const { return rows_[row].entries; }
    /// The fixed variables, in the order in which they were fixed.
    const Items& trail() const { return trail_; }
    /// Entries looked at so far.
    std::int64_t work() const { return work_; }
    /// Whether the open variables can still take the row beyond that limit.
    bool canExceed(int row) const { return rows_[row].most > model_.rows[row].upper - rows_[row].doubt; }
    bool canFallShort(int row) const { return rows_[row].least < model_.rows[row].lower + rows_[row].doubt; }

    // Both return false if a row cannot hold any more. Then only undoTo() helps.
    bool propagateAll();
    bool fix(int variable, int value);
    /// To an earlier length of the trail.
    void undoTo(std::size_t length);

private:
    struct RowState {
        std::vector<Entry> entries;
        /// What the row can still come to.
        double least = 0;
        double most = 0;
        /// What rounding may have done to those, and by how much they may pass a limit.
        double doubt = 0;
        double margin = 0;
    };

    void assign(int variable, int value);
    bool propagate();

    const BinaryModel& model_;
    std::vector<RowState> rows_;
    Items values_;
    Items trail_;
    /// For each term of each variable on the trail, the sum that it changed as it was before.
    std::vector<double> earlier_;
    /// Sides to look at: 2r for the upper limit of row r, and 2r + 1 for the lower.
    Items due_;
    std::vector<char> isDue_;
    std::int64_t work_ = 0;
};

} // namespace evoscope
