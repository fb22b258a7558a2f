#include "core/problems/set_cover/cover_part.h"

#include <algorithm>

namespace evoscope {

std::optional<CoverPart> CoverPart::of(const CoverMatrix& whole, Items taken, const Items& free, int oneOf) {
    constexpr int covered = -1;
    Items places = whole.timesCovered(taken);
    Items rows;
    for (int row = 0; row < whole.rows(); ++row) {
        places[row] = places[row] > 0 ? covered : static_cast<int>(rows.size());
        if (places[row] != covered) {
            rows.push_back(row);
        }
    }
    if (oneOf > 0) {
        rows.push_back(addedRow);
    }
    std::vector<char> reached(rows.size());
    Items columns;
    std::vector<double> costs;
    IndexLists rowsOfColumns;
    const auto reach = [&](int place) {
        rowsOfColumns.push(place);
        reached[place] = 1;
    };
    for (const int column : free) {
        const int before = rowsOfColumns.entries();
        for (const int row : whole.rowsOf(column)) {
            if (places[row] != covered) {
                reach(places[row]);
            }
        }
        if (std::ssize(columns) < oneOf) {
            reach(static_cast<int>(rows.size()) - 1);
        }
        if (rowsOfColumns.entries() > before) {
            rowsOfColumns.endList();
            columns.push_back(column);
            costs.push_back(whole.cost(column));
        }
    }
    if (std::ranges::count(reached, 0) > 0) {
        return std::nullopt;
    }
    const double takenCost = whole.costOf(taken);
    return CoverPart{.matrix = CoverMatrix(static_cast<int>(rows.size()), std::move(costs), rowsOfColumns),
                     .columns = std::move(columns),
                     .rows = std::move(rows),
                     .taken = std::move(taken),
                     .takenCost = takenCost};
}

Items CoverPart::lift(std::span<const int> cover) const {
    return unionOf(sorted(taken), sorted(itemsAt(columns, cover)));
}

Items CoverPart::placesOf(const Items& originals) const {
    return placesIn(columns, originals);
}

std::vector<double> CoverPart::ofRows(const std::vector<double>& values) const {
    std::vector<double> share(rows.size());
    std::ranges::transform(rows, share.begin(),
                           [&values](int row) { return row == addedRow ? 0 : values[row]; });
    return share;
}

} // namespace evoscope
