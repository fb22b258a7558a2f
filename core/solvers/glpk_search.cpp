#include "core/solvers/glpk_search.h"

#include "core/platform/system.h"
#include "core/solvers/certificates.h"
#include "core/solvers/glpk_environment.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>

namespace evoscope {
namespace {

/// Up to this many non-zeros, a node takes some milliseconds at most.
constexpr std::int64_t mostEntriesInPlace = 5000;

/// GLPK's clock ran out while its thread was not running, as on a busy or suspended machine.
class ThreadStalled : public SolverError {
public:
    ThreadStalled() : SolverError(Tr::tr("GLPK failed: %1").arg(u"GLP_ETMLIM")) {}
};

double threadMilliseconds() {
    return 1e3 * platform::threadSeconds();
}

/// What GLPK's callback works with. No object with a destructor lives in the callback across a call to GLPK.
class BranchWatcher {
public:
    /// GLPK reads its time limit from `settings` at every node.
    BranchWatcher(const MipOptions& options, int variables, glp_iocp& settings, int nodeMilliseconds,
                  double workPerIteration)
        : options_(options),
          workPerIteration_(workPerIteration),
          settings_(settings),
          nodeMilliseconds_(nodeMilliseconds),
          values_(variables + 1) {
        renewTimeLimit();
        ones_.reserve(variables);
        std::ranges::copy(options.start, values_.begin() + 1);
        for (const int column : options.incumbent.value_or(Items())) {
            values_[column + 1] = 1;
        }
    }

    static void callback(glp_tree* tree, void* self) { static_cast<BranchWatcher*>(self)->watch(tree); }

    const Items& collect(glp_prob* problem) {
        ones_.clear();
        for (int column = 1; column < std::ssize(values_); ++column) {
            if (glp_mip_col_val(problem, column) > 0.5) {
                ones_.push_back(column - 1);
            }
        }
        return ones_;
    }

    /// Setting up for a node or a round of cuts costs about as much as ten iterations.
    double work(glp_prob* problem) const {
        return workPerIteration_ * (glp_get_it_cnt(problem) + (10.0 * calls_));
    }

    /// `code` is what the search returned.
    void rethrow(int code) const {
        if (interruption_) {
            std::rethrow_exception(interruption_);
        }
        if (code == GLP_ETMLIM && threadMilliseconds() - renewedAt_ < 0.1 * nodeMilliseconds_) {
            throw ThreadStalled();
        }
    }

private:
    /// A last resort against a simplex that never ends and never complains.
    void renewTimeLimit() {
        const auto spent =
            std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - begun_);
        settings_.tm_lim =
            static_cast<int>(std::min<std::int64_t>(spent.count() + nodeMilliseconds_, INT_MAX));
        renewedAt_ = threadMilliseconds();
    }

    /// GLPK does not announce what its own rounding finds.
    bool hasRounded(glp_prob* problem) const {
        return glp_mip_status(problem) == GLP_FEAS && glp_mip_obj_val(problem) < record_;
    }

    void watch(glp_tree* tree) {
        GlpkEnvironment::ofThisThread().noteProgress();
        const int reason = glp_ios_reason(tree);
        if (reason == GLP_IHEUR && (options_.incumbent || !options_.start.empty()) &&
            !std::exchange(offered_, true)) {
            glp_ios_heur_sol(tree, values_.data());
        }
        if (reason == GLP_IHEUR && options_.round) {
            for (int column = 1; column < std::ssize(values_); ++column) {
                values_[column] = glp_get_col_prim(glp_ios_get_prob(tree), column);
            }
            if (options_.round(std::span(values_).subspan(1))) {
                glp_ios_heur_sol(tree, values_.data());
            }
        }
        nodes_ += reason == GLP_IBRANCH ? 1 : 0;
        const bool found = reason == GLP_IBINGO || (options_.thorough && hasRounded(glp_ios_get_prob(tree)));
        if (found) {
            collect(glp_ios_get_prob(tree));
            record_ = glp_mip_obj_val(glp_ios_get_prob(tree));
        }
        calls_ += reason == GLP_IROWGEN ? 1 : 0;
        const int lowest = reason == GLP_IBRANCH && options_.onBound ? glp_ios_best_node(tree) : 0;
        if (!tell(found, lowest != 0 ? glp_ios_node_bound(tree, lowest) : noValue) ||
            nodes_ > options_.nodeLimit || work(glp_ios_get_prob(tree)) > options_.workLimit ||
            (found && options_.stopAtFirst)) {
            glp_ios_terminate(tree);
        }
        renewTimeLimit();
    }

    /// Returns whether to go on. An exception must not pass through GLPK.
    bool tell(bool found, double bound) {
        try {
            if (found && options_.onSolution) {
                options_.onSolution(ones_);
            }
            if (!std::isnan(bound)) {
                options_.onBound(bound);
            }
            options_.poll();
        } catch (...) {
            interruption_ = std::current_exception();
        }
        return !interruption_;
    }

    const MipOptions& options_;
    double workPerIteration_;
    int calls_ = 0;
    double record_ = infinity;
    glp_iocp& settings_;
    int nodeMilliseconds_;
    double renewedAt_ = 0;
    std::chrono::steady_clock::time_point begun_ = std::chrono::steady_clock::now();
    std::vector<double> values_;
    Items ones_;
    std::int64_t nodes_ = 0;
    bool offered_ = false;
    std::exception_ptr interruption_;
};

MipResult askGlpkOnce(const BinaryModel& model, const MipOptions& options) {
    LinearProgram program(model);
    const double work = model.workPerIteration();
    const int slice = static_cast<int>(std::clamp<std::int64_t>(10'000'000 / (model.entries() + 1), 20, 200));
    LinearProgram::Status status = LinearProgram::Status::IterationLimit;
    const std::int64_t mostWithoutCycling = 2000 + (200 * (model.variables() + std::ssize(model.rows)));
    for (std::int64_t done = 0;
         status == LinearProgram::Status::IterationLimit && done < options.rootIterations; done += slice) {
        options.poll();
        if (done > mostWithoutCycling) {
            throw SolverError(Tr::tr("GLPK finds no point in the linear relaxation."));
        }
        if (work * static_cast<double>(done) > options.workLimit) {
            break;
        }
        status = program.solve(
            options.thorough ? LinearProgram::Method::LongStepDual : LinearProgram::Method::Dual, slice);
    }
    if (status == LinearProgram::Status::Infeasible || status == LinearProgram::Status::Unbounded) {
        throw SolverError(Tr::tr("GLPK finds no point in the linear relaxation."));
    }
    if (status != LinearProgram::Status::Optimal) {
        return {.work = work * program.iterations()};
    }
    if (options.onBound) {
        const BinaryModel exact = withExactLimits(model);
        options.onBound(static_cast<double>(DualBound::of(exact, Box::of(exact), program.duals()).value));
    }
    return program.branch(options, work);
}

MipResult askGlpkHere(const BinaryModel& model, const MipOptions& options) {
    for (int attempt = 1;; ++attempt) {
        try {
            return askGlpkOnce(model, options);
        } catch (const ThreadStalled&) {
            if (attempt == 4) {
                throw;
            }
        }
    }
}

/// What a caller shares with the thread that works for it. The caller's functions run under the mutex, and
/// only while it is still waiting.
struct Errand {
    BinaryModel model;
    MipOptions options;
    std::mutex mutex;
    std::condition_variable ended;
    bool isAbandoned = false;
    bool hasEnded = false;
    MipResult result;
    std::exception_ptr failure;

    void work() {
        MipOptions own = options;
        own.poll = [this] {
            const std::scoped_lock lock(mutex);
            if (isAbandoned) {
                throw Cancelled();
            }
        };
        if (options.round) {
            own.round = [this](std::span<double> values) {
                const std::scoped_lock lock(mutex);
                return !isAbandoned && options.round(values);
            };
        }
        own.onSolution = [this](const Items& ones) {
            const std::scoped_lock lock(mutex);
            if (!isAbandoned && options.onSolution) {
                options.onSolution(ones);
            }
        };
        if (options.onBound) {
            own.onBound = [this](double bound) {
                const std::scoped_lock lock(mutex);
                if (!isAbandoned) {
                    options.onBound(bound);
                }
            };
        }
        try {
            result = askGlpkHere(model, own);
        } catch (...) {
            failure = std::current_exception();
        }
        const std::scoped_lock lock(mutex);
        hasEnded = true;
        ended.notify_all();
    }
};

MipResult askGlpkAside(const BinaryModel& model, const MipOptions& options) {
    const auto errand = std::make_shared<Errand>();
    errand->model = model;
    errand->options = options;
    std::thread worker(&Errand::work, errand);
    std::unique_lock lock(errand->mutex);
    try {
        while (
            !errand->ended.wait_for(lock, std::chrono::milliseconds(5), [&] { return errand->hasEnded; })) {
            options.poll();
        }
    } catch (...) {
        errand->isAbandoned = true;
        worker.detach();
        throw;
    }
    lock.unlock();
    worker.join();
    if (errand->failure) {
        std::rethrow_exception(errand->failure);
    }
    return errand->result;
}

} // namespace

bool suitsGlpkUnscaled(const BinaryModel& model) {
    return std::ranges::all_of(model.columns, [](const BinaryModel::Column& column) {
        return std::abs(column.cost) <= 1e8 &&
               std::ranges::all_of(column.terms, [](const BinaryModel::Term& term) {
                   return term.coefficient == 0 ||
                          (std::abs(term.coefficient) <= 1e6 && std::abs(term.coefficient) >= 1e-5);
               });
    });
}

LinearProgram::LinearProgram(const BinaryModel& model, Scaling scaling) : LinearProgram() {
    for (const BinaryModel::Row& row : model.rows) {
        addRows(1, row.lower, row.upper);
    }
    std::vector<int> rows;
    std::vector<double> coefficients;
    for (const BinaryModel::Column& column : model.columns) {
        rows.clear();
        coefficients.clear();
        for (const BinaryModel::Term& term : column.terms) {
            rows.push_back(term.row);
            coefficients.push_back(term.coefficient);
        }
        addColumn(column.cost, 0, column.upper, rows, coefficients);
        call([&] {
            glp_set_col_kind(problem_, glp_get_num_cols(problem_), column.continuous ? GLP_CV : GLP_BV);
        });
    }
    if (scaling == Scaling::IfNeeded && !suitsGlpkUnscaled(model)) {
        call([this] { glp_scale_prob(problem_, GLP_SF_EQ | GLP_SF_2N); });
    }
}

MipResult LinearProgram::branch(const MipOptions& options, double workPerIteration) {
    int variables = 0;
    int entries = 0;
    call([&] {
        variables = glp_get_num_cols(problem_);
        entries = glp_get_num_nz(problem_);
    });
    glp_iocp settings;
    glp_init_iocp(&settings);
    BranchWatcher watcher(options, variables, settings,
                          entries > mostEntriesInPlace ? 600'000 : (options.thorough ? 2000 : 50) + entries,
                          workPerIteration);
    settings.msg_lev = GLP_MSG_ERR;
    settings.tol_obj = 1e-10;
    settings.tol_int = 1e-7;
    settings.sr_heur = options.thorough ? GLP_ON : GLP_OFF;
    settings.mir_cuts = settings.cov_cuts = options.cuts ? GLP_ON : GLP_OFF;
    settings.gmi_cuts = settings.clq_cuts = options.thorough && options.cuts ? GLP_ON : GLP_OFF;
    settings.br_tech = options.pseudocosts ? GLP_BR_PCH : GLP_BR_DTH;
    settings.cb_func = BranchWatcher::callback;
    settings.cb_info = &watcher;
    MipResult result;
    int code = 0;
    call([&] {
        code = glp_intopt(problem_, &settings);
        result.work = watcher.work(problem_);
        if (const int status = glp_mip_status(problem_); status == GLP_OPT || status == GLP_FEAS) {
            result.ones = watcher.collect(problem_);
        }
    });
    watcher.rethrow(code);
    result.doubt = code == 0 || code == GLP_ESTOP ? MipDoubt::None : MipDoubt::Numbers;
    result.proved = code == 0;
    return result;
}

MipResult askGlpk(const BinaryModel& model, const MipOptions& options) {
    return model.entries() > mostEntriesInPlace ? askGlpkAside(model, options) : askGlpkHere(model, options);
}

} // namespace evoscope
