#include "core/solvers/linear_program.h"

#include "core/base/tr.h"
#include "core/solvers/glpk_environment.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>

namespace evoscope {
namespace {

int boundType(double lower, double upper) {
    if (std::isinf(lower)) {
        return std::isinf(upper) ? GLP_FR : GLP_UP;
    }
    if (std::isinf(upper)) {
        return GLP_LO;
    }
    return lower == upper ? GLP_FX : GLP_DB;
}

} // namespace

LinearProgram::LinearProgram() : epoch_(GlpkEnvironment::ofThisThread().epoch()) {
    call([this] { problem_ = glp_create_prob(); });
}

LinearProgram::~LinearProgram() {
    if (GlpkEnvironment::ofThisThread().epoch() == epoch_) {
        glp_delete_prob(problem_);
    }
}

void LinearProgram::addRows(int count, double lower, double upper) {
    if (count == 0) {
        return;
    }
    call([&] {
        const int first = glp_add_rows(problem_, count);
        for (int row = first; row < first + count; ++row) {
            glp_set_row_bnds(problem_, row, boundType(lower, upper), lower, upper);
        }
    });
}

void LinearProgram::addColumn(double cost, double lower, double upper, std::span<const int> rows,
                              std::span<const double> coefficients) {
    // GLPK counts from 1 and ignores element 0 of its arrays.
    indexBuffer_.resize(rows.size() + 1);
    valueBuffer_.assign(rows.size() + 1, 1.0);
    std::ranges::transform(rows, indexBuffer_.begin() + 1, [](int row) { return row + 1; });
    std::ranges::copy(coefficients, valueBuffer_.begin() + 1);
    call([&] {
        const int column = glp_add_cols(problem_, 1);
        glp_set_col_bnds(problem_, column, boundType(lower, upper), lower, upper);
        glp_set_obj_coef(problem_, column, cost);
        glp_set_mat_col(problem_, column, static_cast<int>(rows.size()), indexBuffer_.data(),
                        valueBuffer_.data());
    });
}

void LinearProgram::setLimits(int column, double lower, double upper) {
    call([&] { glp_set_col_bnds(problem_, column + 1, boundType(lower, upper), lower, upper); });
}

int LinearProgram::sliceLength() const {
    int entries = 0;
    call([&] { entries = glp_get_num_nz(problem_) + (20 * glp_get_num_rows(problem_)); });
    return std::clamp(10'000'000 / (entries + 1), 20, 1000);
}

LinearProgram::Status LinearProgram::solveInSlices(std::int64_t iterationLimit, const Poll& poll) {
    const int slice = sliceLength();
    Status status = Status::IterationLimit;
    for (std::int64_t left = iterationLimit; left > 0 && status == Status::IterationLimit; left -= slice) {
        poll();
        status = solve(Method::Dual, slice);
    }
    return status;
}

LinearProgram::Status LinearProgram::solve(Method method, int iterationLimit, const std::stop_token& stop) {
    const int slice = sliceLength();
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_ERR;
    options.tm_lim = 60'000; // for a slice, as a last resort
    options.meth = method == Method::Primal ? GLP_PRIMAL : GLP_DUALP;
    options.r_test = method == Method::LongStepDual ? GLP_RT_FLIP : options.r_test;
    int code = GLP_EITLIM;
    int status = GLP_UNDEF;
    for (int left = iterationLimit; left > 0 && code == GLP_EITLIM; left -= slice) {
        throwIfStopped(stop);
        options.it_lim = std::min(left, slice);
        call([&] {
            code = glp_simplex(problem_, &options);
            status = glp_get_status(problem_);
        });
    }
    if (code == GLP_EITLIM) {
        return Status::IterationLimit;
    }
    if (code != 0) {
        throw SolverError(Tr::tr("GLPK's simplex method gave up with code %1.").arg(code));
    }
    if (status == GLP_OPT) {
        return Status::Optimal;
    }
    return status == GLP_UNBND ? Status::Unbounded : Status::Infeasible;
}

std::vector<char> LinearProgram::basis() const {
    std::vector<char> states;
    call([&] {
        for (int row = 1; row <= glp_get_num_rows(problem_); ++row) {
            states.push_back(static_cast<char>(glp_get_row_stat(problem_, row)));
        }
        for (int column = 1; column <= glp_get_num_cols(problem_); ++column) {
            states.push_back(static_cast<char>(glp_get_col_stat(problem_, column)));
        }
    });
    return states;
}

void LinearProgram::setBasis(std::span<const char> basis) {
    call([&] {
        const int rows = glp_get_num_rows(problem_);
        for (int place = 0; place < std::ssize(basis); ++place) {
            place < rows ? glp_set_row_stat(problem_, place + 1, basis[place])
                         : glp_set_col_stat(problem_, place - rows + 1, basis[place]);
        }
    });
}

int LinearProgram::iterations() const {
    int count = 0;
    call([&] { count = glp_get_it_cnt(problem_); });
    return count;
}

double LinearProgram::objective() const {
    double value = 0;
    call([&] { value = glp_get_obj_val(problem_); });
    return value;
}

std::vector<double> LinearProgram::values() const {
    std::vector<double> result;
    call([&] {
        result.resize(glp_get_num_cols(problem_));
        for (int column = 0; column < std::ssize(result); ++column) {
            result[column] = glp_get_col_prim(problem_, column + 1);
        }
    });
    return result;
}

std::vector<double> LinearProgram::duals() const {
    std::vector<double> result;
    call([&] {
        result.resize(glp_get_num_rows(problem_));
        for (int row = 0; row < std::ssize(result); ++row) {
            result[row] = glp_get_row_dual(problem_, row + 1);
        }
    });
    return result;
}

std::vector<double> LinearProgram::infeasibilityRay() const {
    // The ray is the row of the inverse basis that belongs to the variable which could not be mended.
    std::vector<double> ray;
    call([&] {
        const int rows = glp_get_num_rows(problem_);
        const int variable = glp_get_unbnd_ray(problem_);
        if (variable == 0 || rows == 0 || (glp_bf_exists(problem_) == 0 && glp_factorize(problem_) != 0)) {
            return;
        }
        const int place = variable <= rows ? glp_get_row_bind(problem_, variable)
                                           : glp_get_col_bind(problem_, variable - rows);
        if (place > 0) {
            ray.resize(rows + 1);
            ray[place] = 1;
            glp_btran(problem_, ray.data());
            ray.erase(ray.begin());
        }
    });
    return ray;
}

} // namespace evoscope
