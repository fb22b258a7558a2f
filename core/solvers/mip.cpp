#include "core/solvers/mip.h"

#include "core/base/tr.h"
#include "core/solvers/certificates.h"
#include "core/solvers/checked_search.h"
#include "core/solvers/glpk_search.h"
#include "core/solvers/linear_program.h"
#include "core/solvers/model_numbers.h"

#include <algorithm>

namespace evoscope {
namespace {

/// GLPK takes a difference below 1e-7 for none, so a model with tiny costs is solved with larger ones: this
/// many times larger.
double visibleCostFactor(const BinaryModel& model) {
    double least = infinity;
    double most = 0;
    for (const BinaryModel::Column& column : model.columns) {
        least = column.cost != 0 ? std::min(least, std::abs(column.cost)) : least;
        most = std::max(most, std::abs(column.cost));
    }
    return least >= 1e-4 || most >= 1e6
               ? 1
               : std::ldexp(1.0, std::min(-std::ilogb(least), 20 - std::ilogb(most)));
}

BinaryModel withCostsTimes(BinaryModel model, double factor) {
    for (BinaryModel::Column& column : model.columns) {
        column.cost *= factor;
    }
    return model;
}

/// The solution that the caller started from.
std::optional<Items> givenSolution(const MipOptions& options) {
    if (options.start.empty()) {
        return options.incumbent;
    }
    Items ones = firstNumbers(static_cast<int>(options.start.size()));
    std::erase_if(ones, [&options](int variable) { return options.start[variable] <= 0.5; });
    return ones;
}

/// GLPK's searches on one model, and what can be said for them.
class MipAttempts {
public:
    MipAttempts(const BinaryModel& model, const MipOptions& options)
        : model_(model),
          options_(options),
          canCheck_(!model.hasQuantities() || options.exactCost),
          best_(givenSolution(options)),
          bestCost_(best_ ? costOf(*best_) : infinity) {}

    enum class End : std::uint8_t { Proved, AtLimit, Doubtful };

    /// `form` has the same solutions as the model.
    End tryGlpk(const BinaryModel& form, bool onlyIfOrdinary) {
        const double factor = visibleCostFactor(form);
        const std::optional<BinaryModel> scaled =
            factor == 1 ? std::nullopt : std::optional(withCostsTimes(form, factor));
        const bool ordinary = isOrdinary(
            scaled ? *scaled : form, factor * (options_.costStep ? *options_.costStep : costStepOf(form)));
        if (onlyIfOrdinary && !ordinary) {
            return End::Doubtful;
        }
        MipResult said;
        try {
            said = askGlpk(scaled ? *scaled : form, withSafeBounds(factor, ordinary));
            work_ += said.work;
        } catch (const SolverError&) {
            return End::Doubtful;
        }
        // GLPK's tolerances are wider than ours. Of equal solutions, its first one stands.
        const double cost = said.ones ? costOf(*said.ones) : infinity;
        const bool isSound = said.ones ? std::isfinite(cost) && !exceeds(cost, bestCost_) : !best_;
        if (said.ones && isSound &&
            (onlyIfOrdinary ? exceeds(bestCost_, cost) : cost <= bestCost_ || model_.hasQuantities())) {
            best_ = said.ones;
            bestCost_ = cost;
        }
        exhausted_ = exhausted_ || (said.proved && isSound && suitsGlpkUnscaled(model_));
        if (!said.proved) {
            return said.doubt == MipDoubt::None && (isSound || !said.ones) ? End::AtLimit : End::Doubtful;
        }
        return isSound && ordinary ? End::Proved : End::Doubtful;
    }

    MipResult searchAgain() {
        MipOptions own = options_;
        own.nodeLimit =
            static_cast<int>(std::clamp<std::int64_t>(std::int64_t{4} * options_.nodeLimit, 2000, INT32_MAX));
        // One of its nodes costs about as much as fifty iterations.
        own.nodeLimit = static_cast<int>(
            std::min<double>(own.nodeLimit, 1 + (options_.workLimit / (50 * model_.workPerIteration()))));
        MipResult checked = searchWithChecks(model_, own, best_);
        if (checked.ones && exceeds(bestCost_, costOf(*checked.ones))) {
            best_ = checked.ones;
        }
        return result(checked.proved, checked.proved ? MipDoubt::None : MipDoubt::Numbers);
    }

    MipResult result(bool proved, MipDoubt doubt) const {
        return {.ones = best_, .proved = proved, .exhausted = exhausted_, .doubt = doubt, .work = work_};
    }

private:
    /// The options for a model whose costs are `factor` times ours. After the first bound, which is checked,
    /// GLPK's count only on an ordinary model, and with a margin.
    MipOptions withSafeBounds(double factor, bool ordinary) const {
        MipOptions own = options_;
        if (options_.onBound) {
            own.onBound = [this, factor, ordinary, isChecked = true](double bound) mutable {
                const double trusted = ordinary ? bound - (1e-6 * (1 + std::abs(bound))) : -infinity;
                options_.onBound((std::exchange(isChecked, false) ? bound : trusted) / factor);
            };
        }
        return own;
    }

    static bool exceeds(double cost, double other) {
        return std::isinf(cost) ? cost > other : cost - other > 1e-15 * std::abs(cost);
    }
    double costOf(const Items& ones) const { return canCheck_ ? checkedCost(model_, options_, ones) : 0; }

    const BinaryModel& model_;
    const MipOptions& options_;
    bool canCheck_;
    std::optional<Items> best_;
    double bestCost_;
    bool exhausted_ = false;
    double work_ = 0;
};

} // namespace

MipResult solveMip(const BinaryModel& model, const MipOptions& options) {
    if (model.columns.empty()) {
        return {.ones = model.violatedRows({}) == 0 ? std::optional(Items()) : std::nullopt,
                .proved = true,
                .exhausted = true};
    }
    MipAttempts attempts(model, options);
    MipAttempts::End end = attempts.tryGlpk(model, false);
    if (end == MipAttempts::End::Doubtful && !options.wantsProof) {
        return attempts.result(false, MipDoubt::Numbers);
    }
    if (end == MipAttempts::End::Doubtful &&
        !isOrdinary(model, options.costStep.value_or(costStepOf(model)))) {
        end = attempts.tryGlpk(tightened(model), true);
    }
    if (end == MipAttempts::End::Doubtful) {
        return attempts.searchAgain();
    }
    const bool proved = end == MipAttempts::End::Proved;
    return attempts.result(proved, proved ? MipDoubt::None : MipDoubt::Limit);
}

QString describeDoubt(MipDoubt doubt) {
    if (doubt == MipDoubt::None) {
        return {};
    }
    return doubt == MipDoubt::Limit
               ? Tr::tr("Not proved: the search reached its limit on nodes.")
               : Tr::tr(
                     "Not proved: GLPK's word cannot be trusted with numbers of this range, and the search "
                     "that checks every step reached its limit on nodes.");
}

int affordableIterations(const BinaryModel& model) {
    // An iteration costs more with more non-zeros, and with denser columns.
    const auto entries = static_cast<double>(model.entries() + 1);
    return static_cast<int>(std::clamp(2e8 * model.variables() / (entries * entries), 1.0, 1e4));
}

std::optional<double> relaxationBound(const BinaryModel& model, const std::stop_token& stop) {
    if (model.entries() > 300'000 || model.rows.size() > 12'000) {
        return std::nullopt;
    }
    const BinaryModel exact = withExactLimits(model);
    try {
        LinearProgram program(model);
        // With few rows, the plain method spends an iteration on each variable that goes to its other bound.
        const bool isWide = model.variables() > std::max<std::ptrdiff_t>(5000, 100 * std::ssize(model.rows));
        const LinearProgram::Status status =
            program.solve(isWide ? LinearProgram::Method::LongStepDual : LinearProgram::Method::Dual,
                          affordableIterations(model), stop);
        if (status == LinearProgram::Status::Optimal) {
            const Extended bound = DualBound::of(exact, Box::of(exact), program.duals()).value;
            return static_cast<double>(bound);
        }
        return status == LinearProgram::Status::Infeasible &&
                       provesInfeasible(exact, Box::of(exact), program.infeasibilityRay())
                   ? std::optional(infinity)
                   : std::nullopt;
    } catch (const SolverError&) {
        return std::nullopt;
    }
}

} // namespace evoscope
