#include "core/solvers/model_numbers.h"

#include "core/platform/extended.h"

#include <algorithm>
#include <numeric>

namespace evoscope {
namespace {

/// For sign · (a·x) <= limit, in whole numbers. Returns the new limit.
double tightenRow(const std::vector<double*>& coefficients, double sign, double limit) {
    double excess = -limit;
    for (const double* coefficient : coefficients) {
        excess += std::max(sign * *coefficient, 0.0);
    }
    if (excess <= 0) {
        return infinity;
    }
    for (double* coefficient : coefficients) {
        if (const double surplus = std::abs(*coefficient) - excess; surplus > 0) {
            limit -= sign * *coefficient > 0 ? surplus : 0;
            *coefficient = std::copysign(excess, *coefficient);
        }
    }
    return limit;
}

void tightenWholeRow(BinaryModel::Row& row, const std::vector<double*>& coefficients, double magnitude) {
    double least = 0;
    for (const double* coefficient : coefficients) {
        least += std::min(*coefficient, 0.0);
    }
    const double tolerance = row.tolerance(magnitude);
    row.lower = std::ceil(row.lower - tolerance);
    row.upper = std::floor(row.upper + tolerance);
    if (row.lower <= least) {
        row = {.upper = tightenRow(coefficients, 1, row.upper)};
    } else if (row.upper >= least + magnitude) {
        row = {.lower = -tightenRow(coefficients, -1, -row.lower)};
    }
    std::int64_t divisor = 0;
    for (double* coefficient : coefficients) {
        *coefficient = std::isinf(row.lower) && std::isinf(row.upper) ? 0 : *coefficient;
        divisor = std::gcd(divisor, std::llround(*coefficient));
    }
    if (divisor > 1) {
        using std::ceil;
        using std::floor;
        const auto factor = static_cast<Extended>(divisor);
        for (double* coefficient : coefficients) {
            *coefficient = static_cast<double>(*coefficient / factor);
        }
        row = {.lower = static_cast<double>(ceil(row.lower / factor)),
               .upper = static_cast<double>(floor(row.upper / factor))};
    }
    // Limits that have crossed become a row that nothing keeps, as GLPK refuses them.
    if (row.lower > row.upper) {
        std::ranges::for_each(coefficients, [](double* coefficient) { *coefficient = 0; });
        row = {.lower = 1};
    }
}

std::vector<double> greatestCosts(const BinaryModel& model) {
    std::vector<double> costs;
    for (const BinaryModel::Column& column : model.columns) {
        costs.push_back(column.cost * column.upper);
    }
    return costs;
}

} // namespace

double commonStep(std::span<const double> numbers) {
    double total = 0;
    for (const double number : numbers) {
        total += std::abs(number);
    }
    for (int decimals = 0; decimals <= 15; ++decimals) {
        const double factor = std::pow(10.0, decimals);
        if (total * factor > (decimals == 0 ? 0x1p52 : 1e14)) {
            break;
        }
        std::int64_t units = 0;
        const auto isWhole = [&](double number) {
            const double scaled = number * factor;
            units = units == 1 ? 1 : std::gcd(units, std::llround(scaled));
            return std::abs(scaled - std::round(scaled)) <= (decimals == 0 ? 0 : 1e-15 * std::abs(scaled));
        };
        if (std::ranges::all_of(numbers, isWhole)) {
            return units == 0 ? 1 : static_cast<double>(units) / factor;
        }
    }
    return 0;
}

double costStepOf(const BinaryModel& model) {
    std::vector<double> costs;
    std::ranges::transform(model.columns, std::back_inserter(costs), &BinaryModel::Column::cost);
    return commonStep(costs);
}

bool areCostsClear(std::span<const double> costs, double step) {
    double greatest = 0;
    double total = 0;
    for (const double cost : costs) {
        greatest = std::max(greatest, std::abs(cost));
        total += std::abs(cost);
    }
    return step >= 1e-4 && greatest <= std::min(1e6 * step, 1e8) && total <= 1e9 * step;
}

bool isOrdinary(const BinaryModel& model, double costStep) {
    constexpr double widest = 1e4;
    const auto isNarrow = [](const BinaryModel::RowNumbers& row) {
        return row.greatest <= widest * std::min(row.least, 1.0) && row.least >= 0.01;
    };
    // A row that is left from a far larger one inherits more slack than GLPK grants.
    const auto isTight = [](const BinaryModel::Row& row) { return row.slack <= 1e-7; };
    return areCostsClear(greatestCosts(model), costStep) && std::ranges::all_of(model.rows, isTight) &&
           std::ranges::all_of(model.rowNumbers(), isNarrow) &&
           std::ranges::all_of(model.columns,
                               [](const BinaryModel::Column& column) { return column.upper <= widest; });
}

BinaryModel tightened(BinaryModel model) {
    const std::vector<BinaryModel::RowNumbers> numbers = model.rowNumbers();
    std::vector<std::vector<double*>> rows(model.rows.size());
    for (BinaryModel::Column& column : model.columns) {
        for (BinaryModel::Term& term : column.terms) {
            rows[term.row].push_back(&term.coefficient);
        }
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (numbers[row].isWhole && !numbers[row].hasQuantities) {
            tightenWholeRow(model.rows[row], rows[row], numbers[row].magnitude);
        }
    }
    for (BinaryModel::Column& column : model.columns) {
        std::erase_if(column.terms, [](const BinaryModel::Term& term) { return term.coefficient == 0; });
    }
    return model;
}

BinaryModel equilibrated(BinaryModel model) {
    std::vector<int> shifts;
    for (const BinaryModel::RowNumbers& numbers : model.rowNumbers()) {
        BinaryModel::Row& row = model.rows[shifts.size()];
        shifts.push_back(numbers.magnitude > 0 ? -std::ilogb(numbers.magnitude) : 0);
        row = {.lower = std::ldexp(row.lower, shifts.back()), .upper = std::ldexp(row.upper, shifts.back())};
    }
    for (BinaryModel::Column& column : model.columns) {
        for (BinaryModel::Term& term : column.terms) {
            term.coefficient = std::ldexp(term.coefficient, shifts[term.row]);
        }
    }
    return model;
}

} // namespace evoscope
