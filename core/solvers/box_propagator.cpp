#include "core/solvers/box_propagator.h"

#include <algorithm>
#include <limits>

namespace evoscope {

BoxPropagator::BoxPropagator(const BinaryModel& model)
    : model_(model),
      rows_(model.rows.size()),
      box_(Box::of(model)),
      waiting_(firstNumbers(static_cast<int>(model.rows.size()))),
      isWaiting_(model.rows.size(), true) {
    for (int variable = 0; variable < model.variables(); ++variable) {
        for (const BinaryModel::Term& term : model.columns[variable].terms) {
            rows_[term.row].push_back({variable, term.coefficient});
        }
    }
    for (const BinaryModel::RowNumbers& numbers : model.rowNumbers()) {
        // The limits of a row with quantities are decimals, which are not exact in binary.
        const Extended share = numbers.hasQuantities ? oneIn(1e12)
                                                     : std::numeric_limits<Extended>::epsilon() *
                                                           (rows_[margins_.size()].size() + 2);
        margins_.push_back(share * numbers.magnitude);
    }
}

void BoxPropagator::fix(int variable, bool value) {
    box_.lower[variable] = box_.upper[variable] = value ? 1 : 0;
    fixed_.push_back(variable);
    for (const BinaryModel::Term& term : model_.columns[variable].terms) {
        if (!isWaiting_[term.row]) {
            isWaiting_[term.row] = true;
            waiting_.push_back(term.row);
        }
    }
}

bool BoxPropagator::propagate() {
    while (!waiting_.empty()) {
        const int row = waiting_.back();
        waiting_.pop_back();
        isWaiting_[row] = false;
        if (!propagateRow(row)) {
            return false;
        }
    }
    return true;
}

bool BoxPropagator::propagateRow(int row) {
    Extended least = 0;
    Extended most = 0;
    for (const auto& [variable, coefficient] : rows_[row]) {
        const auto [low, high] = std::minmax({static_cast<Extended>(coefficient) * box_.lower[variable],
                                              static_cast<Extended>(coefficient) * box_.upper[variable]});
        least += low;
        most += high;
    }
    const Extended roomAbove = model_.rows[row].upper - least + margins_[row];
    const Extended roomBelow = most - model_.rows[row].lower + margins_[row];
    if (roomAbove < 0 || roomBelow < 0) {
        return false;
    }
    for (const auto& [variable, coefficient] : rows_[row]) {
        const bool mustLower = std::abs(coefficient) > roomAbove;
        if (!model_.columns[variable].continuous && box_.lower[variable] < box_.upper[variable] &&
            (mustLower || std::abs(coefficient) > roomBelow)) {
            fix(variable, mustLower == (coefficient < 0));
        }
    }
    return true;
}

void BoxPropagator::undoTo(std::size_t depth) {
    for (; fixed_.size() > depth; fixed_.pop_back()) {
        box_.lower[fixed_.back()] = 0;
        box_.upper[fixed_.back()] = 1;
    }
}

} // namespace evoscope
