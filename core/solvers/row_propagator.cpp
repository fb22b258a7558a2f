#include "core/solvers/row_propagator.h"

#include <algorithm>
#include <ranges>

namespace evoscope {

RowPropagator::RowPropagator(const BinaryModel& model)
    : model_(model),
      rows_(model.rows.size()),
      values_(model.variables(), open),
      isDue_(2 * model.rows.size()) {
    for (int variable = 0; variable < model.variables(); ++variable) {
        for (const auto& [row, coefficient] : model.columns[variable].terms) {
            rows_[row].entries.push_back({variable, coefficient});
            if (coefficient < 0) {
                rows_[row].least += coefficient;
            } else {
                rows_[row].most += coefficient;
            }
        }
    }
    const std::vector<BinaryModel::RowNumbers> numbers = model.rowNumbers();
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        RowState& state = rows_[row];
        std::ranges::stable_sort(state.entries, std::greater(),
                                 [](const Entry& entry) { return std::abs(entry.coefficient); });
        state.doubt = numbers[row].isWhole
                          ? 0
                          : 4e-16 * numbers[row].magnitude * static_cast<double>(state.entries.size());
        state.margin = state.doubt + model.rows[row].tolerance(numbers[row].magnitude);
    }
}

Items RowPropagator::having(int value) const {
    Items variables = firstNumbers(model_.variables());
    std::erase_if(variables, [&](int variable) { return values_[variable] != value; });
    return variables;
}

void RowPropagator::assign(int variable, int value) {
    values_[variable] = value;
    trail_.push_back(variable);
    for (const auto& [row, coefficient] : model_.columns[variable].terms) {
        const bool raises = (coefficient > 0) == (value == 1);
        double& sum = raises ? rows_[row].least : rows_[row].most;
        earlier_.push_back(sum);
        sum += raises ? std::abs(coefficient) : -std::abs(coefficient);
        if (const int side = (2 * row) + (raises ? 0 : 1); std::exchange(isDue_[side], 1) == 0) {
            due_.push_back(side);
        }
        ++work_;
    }
}

bool RowPropagator::propagate() {
    bool holds = true;
    while (!due_.empty()) {
        const int side = due_.back();
        due_.pop_back();
        isDue_[side] = 0;
        const bool isUpper = side % 2 == 0;
        const RowState& row = rows_[side / 2];
        const double room = row.margin + (isUpper ? model_.rows[side / 2].upper - row.least
                                                  : row.most - model_.rows[side / 2].lower);
        holds = holds && room >= 0;
        for (auto entry = row.entries.begin();
             holds && entry != row.entries.end() && std::abs(entry->coefficient) > room; ++entry, ++work_) {
            if (values_[entry->variable] == open) {
                assign(entry->variable, (entry->coefficient > 0) == isUpper ? 0 : 1);
            }
        }
    }
    return holds;
}

bool RowPropagator::propagateAll() {
    due_ = firstNumbers(static_cast<int>(isDue_.size()));
    std::ranges::fill(isDue_, 1);
    return propagate();
}

bool RowPropagator::fix(int variable, int value) {
    if (values_[variable] != open) {
        return values_[variable] == value;
    }
    assign(variable, value);
    return propagate();
}

void RowPropagator::undoTo(std::size_t length) {
    for (; trail_.size() > length; trail_.pop_back()) {
        const int value = std::exchange(values_[trail_.back()], open);
        for (const auto& [row, coefficient] : model_.columns[trail_.back()].terms | std::views::reverse) {
            if ((coefficient > 0) == (value == 1)) {
                rows_[row].least = earlier_.back();
            } else {
                rows_[row].most = earlier_.back();
            }
            earlier_.pop_back();
        }
    }
}

} // namespace evoscope
