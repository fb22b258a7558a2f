#include "core/problems/linear/automatic/relaxation.h"

#include "core/solvers/linear_program.h"

#include <algorithm>

namespace evoscope {
namespace {

using LpStatus = LinearProgram::Status;

/// Making a program, and taking it up again, in iterations.
constexpr int costOfSetUp = 30;
constexpr int costOfResolve = 8;

LpStatus solveWithin(LinearProgram& program, double work, double workLimit, const Poll& poll) {
    const auto slice = static_cast<int>(std::clamp(5e7 / work, 20.0, 1000.0));
    LpStatus status = LpStatus::IterationLimit;
    for (int done = 0; status == LpStatus::IterationLimit && done * work < workLimit; done += slice) {
        poll();
        status = program.solve(LinearProgram::Method::LongStepDual, slice);
    }
    return status;
}

/// An LP whose variables have the limits of a propagator's state.
class Dive {
public:
    Dive(const BinaryModel& model, std::span<const char> basis, RowPropagator& state)
        : program_(model),
          work_(model.workPerIteration()),
          state_(state),
          limits_(model.variables(), RowPropagator::open) {
        program_.setBasis(basis);
    }

    double work() const { return work_ * (costOfSetUp + program_.iterations() + (costOfResolve * solves_)); }
    std::vector<double> point() const { return program_.values(); }

    bool solveBelow(double ceiling, const Poll& poll) {
        for (int variable = 0; variable < std::ssize(limits_); ++variable) {
            if (const int value = state_.valueOf(variable);
                std::exchange(limits_[variable], value) != value) {
                program_.setLimits(variable, value == 1 ? 1 : 0, value == 0 ? 0 : 1);
            }
        }
        ++solves_;
        return solveWithin(program_, work_, 5000 * work_, poll) == LpStatus::Optimal &&
               program_.objective() <= ceiling;
    }

private:
    LinearProgram program_;
    double work_;
    RowPropagator& state_;
    Items limits_;
    int solves_ = 0;
};

/// The fractional variables, those nearest to 1 first.
Items worthRoundingUp(const std::vector<double>& point, double noise, Random& random) {
    std::vector<std::pair<double, int>> ranked;
    for (int variable = 0; variable < std::ssize(point); ++variable) {
        if (isFractional(point[variable])) {
            ranked.emplace_back(-point[variable] - (noise * random.uniform()), variable);
        }
    }
    std::ranges::sort(ranked);
    Items variables;
    std::ranges::transform(ranked, std::back_inserter(variables), &std::pair<double, int>::second);
    return variables;
}

} // namespace

double Relaxation::advance(double workLimit, const Poll& poll) {
    const double work = model_.workPerIteration();
    try {
        LinearProgram program(model_);
        program.setBasis(basis_);
        const LpStatus status = solveWithin(program, work, workLimit, poll);
        basis_ = program.basis();
        isOpen_ = status == LpStatus::IterationLimit;
        if (status == LpStatus::Optimal) {
            const BinaryModel exact = withExactLimits(model_);
            bound_ = DualBound::of(exact, Box::of(exact), program.duals());
            values_ = program.values();
        }
        return work * (costOfSetUp + program.iterations());
    } catch (const SolverError&) {
        isOpen_ = false;
        return workLimit;
    }
}

double Relaxation::dive(RowPropagator& state, std::vector<double>& point, double ceiling, int fewOpen,
                        double noise, Random& random, const Poll& poll) const {
    constexpr int mostSteps = 300;
    point = values_;
    std::size_t sound = state.trail().size();
    try {
        Dive dive(model_, basis_, state);
        for (int step = 0; step < mostSteps && model_.variables() - std::ssize(state.trail()) > fewOpen;
             ++step) {
            const Items wanted = worthRoundingUp(point, noise, random);
            if (wanted.empty()) {
                break;
            }
            const auto tries = [&](std::size_t count, int value) {
                state.undoTo(sound);
                return std::ranges::all_of(std::span(wanted).first(count),
                                           [&](int variable) {
                                               return state.valueOf(variable) != RowPropagator::open ||
                                                      state.fix(variable, value);
                                           }) &&
                       dive.solveBelow(ceiling, poll);
            };
            // Fixing one in a hundred at once keeps the dives of large models short.
            const std::size_t many = 1 + (wanted.size() / 100);
            if ((many == 1 || !tries(many, 1)) && !tries(1, 1) && !tries(1, 0)) {
                break;
            }
            sound = state.trail().size();
            point = dive.point();
        }
        state.undoTo(sound);
        return dive.work();
    } catch (const SolverError&) {
        state.undoTo(sound);
        return 1000 * model_.workPerIteration();
    }
}

} // namespace evoscope
