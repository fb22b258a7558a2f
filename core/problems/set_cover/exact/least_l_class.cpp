#include "core/problems/set_cover/exact/least_l_class.h"

#include "core/base/tr.h"
#include "core/platform/extended.h"

#include <algorithm>

namespace evoscope {

CoverPolytope::CoverPolytope(const CoverMatrix& matrix, double ceiling, Poll poll)
    : matrix_(matrix), ceiling_(ceiling), poll_(std::move(poll)), fixings_(matrix.columns()) {
    program_.addRows(matrix.rows(), 1, infinity);
    for (int column = 0; column < matrix.columns(); ++column) {
        program_.addColumn(matrix.cost(column), 0, 1, matrix.rowsOf(column));
    }
    empty_ = !hasPoints();
}

LClass CoverPolytope::leastClass() {
    constexpr double tolerance = 1e-9;
    LClass found;
    std::vector<bool> covered(matrix_.rows());
    for (int column = 0; column < matrix_.columns(); ++column) {
        const bool lastChance = std::ranges::any_of(matrix_.rowsOf(column), [&](int row) {
            return !covered[row] && matrix_.columnsOf(row).back() == column;
        });
        if (!lastChance) {
            fix(column, Fixing::Zero);
            if (values_[column] < tolerance || hasPoints()) {
                continue;
            }
            if (values_[column] < 1 - tolerance || canBeFractional(column)) {
                found.fractional = column;
                break;
            }
        }
        fix(column, Fixing::One);
        found.ones.push_back(column);
        std::ranges::for_each(matrix_.rowsOf(column), [&covered](int row) { covered[row] = true; });
    }
    return found;
}

std::int64_t CoverPolytope::work() const {
    return (program_.iterations() + std::int64_t{10} * solves_) *
           (matrix_.entries() + std::int64_t{50} * matrix_.rows());
}

void CoverPolytope::fix(int column, Fixing fixing) {
    fixings_[column] = fixing;
    const double value = fixing == Fixing::One ? 1 : 0;
    program_.setLimits(column, value, value);
}

void CoverPolytope::solve() {
    const int slice = std::clamp(10'000'000 / matrix_.entries(), 20, 1000);
    ++solves_;
    for (std::int64_t left = 1000 + (std::int64_t{200} * (matrix_.rows() + matrix_.columns())); left > 0;
         left -= slice) {
        poll_();
        if (program_.solve(LinearProgram::Method::Dual, slice) != LinearProgram::Status::IterationLimit) {
            return;
        }
    }
    throw SolverError(Tr::tr("GLPK's simplex method does not come to an end."));
}

bool CoverPolytope::hasPoints() {
    solve();
    if (program_.objective() > ceiling_) {
        std::vector<double> duals = program_.duals();
        Extended bound = 0;
        for (double& dual : duals) {
            dual = std::max(dual, 0.0);
            bound += dual;
        }
        for (int column = 0; column < matrix_.columns(); ++column) {
            if (fixings_[column] != Fixing::Zero) {
                Extended reduced = matrix_.cost(column);
                std::ranges::for_each(matrix_.rowsOf(column), [&](int row) { reduced -= duals[row]; });
                bound += fixings_[column] == Fixing::One ? reduced : std::min(reduced, Extended(0));
            }
        }
        if (bound > ceiling_) {
            return false;
        }
    }
    values_ = program_.values();
    cost_ = program_.objective();
    return true;
}

/// The column is 1 at the cheapest point. Any room below the ceiling lets it give way a little.
bool CoverPolytope::canBeFractional(int column) {
    if (cost_ < ceiling_ * (1 - 1e-6)) {
        return true;
    }
    program_.setLimits(column, 0, 0.999);
    solve();
    return program_.objective() <= ceiling_;
}

} // namespace evoscope
