#include "core/problems/linear/row_repair.h"

#include "core/base/self_check.h"

#include <algorithm>

namespace evoscope {

RowRepair::RowRepair(const BinaryModel& model, const IndexLists& columnsOfRows, const Items& ones,
                     Random& random)
    : model_(model),
      columnsOfRows_(columnsOfRows),
      random_(random),
      ones_(model.variables()),
      violated_(static_cast<int>(model.rows.size())),
      activities_(model.rows.size()),
      weights_(model.rows.size(), 1),
      frozenUntil_(model.variables()) {
    for (int row = 0; row < std::ssize(model.rows); ++row) {
        if (model.rows[row].violation(0) > 0) {
            violated_.insert(row);
        }
    }
    for (const int column : ones) {
        toggle(column);
    }
}

void RowRepair::toggle(int column) {
    cost_ += costOfFlip(column);
    const double sign = ones_.contains(column) ? -1 : 1;
    if (sign < 0) {
        ones_.erase(column);
    } else {
        ones_.insert(column);
    }
    for (const auto& [row, coefficient] : model_.columns[column].terms) {
        activities_[row] += sign * coefficient;
        recheck(row);
    }
}

void RowRepair::flip(int column) {
    toggle(column);
    flipped_.push_back(column);
    frozenUntil_[column] = ++step_ + 3 + random_.below(6);
}

void RowRepair::revert() {
    for (const int column : flipped_) {
        toggle(column);
        frozenUntil_[column] = 0;
    }
    keep();
}

/// In each row a flip counts from -1 to 1: the share of the violation that it takes away or brings.
double RowRepair::relief(int column) const {
    const double sign = ones_.contains(column) ? -1 : 1;
    double total = 0;
    for (const auto& [row, coefficient] : model_.columns[column].terms) {
        const double before = model_.rows[row].violation(activities_[row]);
        const double after = model_.rows[row].violation(activities_[row] + (sign * coefficient));
        total += before == after ? 0 : weights_[row] * (before - after) / std::max(before, after);
    }
    return total;
}

int RowRepair::bestFlipIn(int row) {
    constexpr int mostTried = 300;
    const std::span<const int> columns = columnsOfRows_[row];
    const int count = static_cast<int>(columns.size());
    int best = -1;
    std::pair bestScore(-infinity, 0.0);
    for (int tried = 0, at = random_.below(count); tried < std::min(count, mostTried);
         ++tried, at = (at + 1) % count) {
        if (const int column = columns[at]; frozenUntil_[column] <= step_) {
            if (const std::pair score(relief(column), -costOfFlip(column)); score > bestScore) {
                bestScore = score;
                best = column;
            }
        }
    }
    weights_[row] += bestScore.first <= 0 ? 1 : 0;
    return best;
}

bool RowRepair::repair(int flips) {
    for (; flips > 0 && !violated_.empty(); --flips) {
        if (const int column = bestFlipIn(violated_.draw(random_)); column >= 0) {
            flip(column);
        } else {
            ++step_;
        }
    }
    checkIncremental("activity of a row", [this] {
        return std::ranges::equal(activities_, model_.activities(ones()),
                                  [](double kept, double fresh) { return agreeClosely(kept, fresh, 1e9); });
    });
    return violated_.empty();
}

} // namespace evoscope
