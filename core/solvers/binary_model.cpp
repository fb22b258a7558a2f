#include "core/solvers/binary_model.h"

#include "core/platform/extended.h"

#include <algorithm>
#include <cmath>

namespace evoscope {

double BinaryModel::Row::violation(double activity) const {
    const double excess = std::max(lower - activity, activity - upper);
    return excess > tolerance(activity) ? excess : 0;
}

int BinaryModel::addRow(double lower, double upper) {
    rows.push_back({lower, upper});
    return static_cast<int>(rows.size()) - 1;
}

int BinaryModel::addColumn(double cost, bool continuous) {
    columns.push_back({.cost = cost, .continuous = continuous});
    return variables() - 1;
}

std::int64_t BinaryModel::entries() const {
    std::int64_t count = 0;
    for (const Column& column : columns) {
        count += std::ssize(column.terms);
    }
    return count;
}

bool BinaryModel::hasQuantities() const {
    return std::ranges::any_of(columns, &Column::continuous);
}

std::vector<BinaryModel::RowNumbers> BinaryModel::rowNumbers() const {
    std::vector<RowNumbers> all(rows.size());
    for (const Column& column : columns) {
        for (const Term& term : column.terms) {
            RowNumbers& row = all[term.row];
            const double size = std::abs(term.coefficient);
            row.least = size > 0 ? std::min(row.least, size) : row.least;
            row.greatest = std::max(row.greatest, size);
            row.magnitude += size * column.upper;
            row.isWhole = row.isWhole && size == std::trunc(size) && row.magnitude < 4e14;
            row.hasQuantities = row.hasQuantities || column.continuous;
        }
    }
    return all;
}

void BinaryModel::allowForRounding() {
    const std::vector<RowNumbers> numbers = rowNumbers();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row].slack = numbers[row].isWhole ? 0 : 5e-16 * numbers[row].magnitude;
    }
}

double BinaryModel::cost(const Items& ones) const {
    ExtendedSum total = 0;
    for (const int column : ones) {
        total += columns[column].cost;
    }
    return static_cast<double>(total);
}

std::vector<double> BinaryModel::activities(const Items& ones) const {
    std::vector<ExtendedSum> sums(rows.size());
    for (const int column : ones) {
        for (const Term& term : columns[column].terms) {
            sums[term.row] += term.coefficient;
        }
    }
    std::vector<double> rounded(sums.size());
    std::ranges::transform(sums, rounded.begin(),
                           [](const ExtendedSum& sum) { return static_cast<double>(sum); });
    return rounded;
}

int BinaryModel::violatedRows(const Items& ones) const {
    const std::vector<double> sums = activities(ones);
    int count = 0;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        count += rows[row].violation(sums[row]) > 0 ? 1 : 0;
    }
    return count;
}

BinaryModel BinaryModel::restrictedTo(const Items& free, const Items& ones) const {
    const std::vector<double> fixed = activities(ones);
    std::vector<int> places(rows.size(), -1);
    BinaryModel part;
    for (const int column : free) {
        part.columns.push_back(columns[column]);
        for (Term& term : part.columns.back().terms) {
            if (places[term.row] < 0) {
                places[term.row] = part.addRow(rows[term.row].lower - fixed[term.row],
                                               rows[term.row].upper - fixed[term.row]);
                part.rows.back().slack = rows[term.row].slack;
            }
            term.row = places[term.row];
        }
    }
    return part;
}

} // namespace evoscope
