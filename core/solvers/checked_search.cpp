#include "core/solvers/checked_search.h"

#include "core/solvers/box_propagator.h"
#include "core/solvers/linear_program.h"
#include "core/solvers/model_numbers.h"

#include <algorithm>
#include <array>
#include <memory>

namespace evoscope {
namespace {

/// The linear relaxation within a box that keeps changing, in numbers that suit GLPK.
class BoxRelaxation {
public:
    struct Outcome {
        bool isEmpty = false;
        /// Both empty if GLPK has no answer.
        std::vector<double> values;
        std::vector<double> multipliers;
    };

    BoxRelaxation(const BinaryModel& model, Poll poll) : model_(model), poll_(std::move(poll)) {
        double dearest = 0;
        for (const BinaryModel::Column& column : model.columns) {
            // GLPK's variables run from 0 to about 1.
            sizes_.push_back(column.upper > 0 ? std::ldexp(1.0, std::ilogb(column.upper)) : 1);
            dearest = std::max(dearest, std::abs(column.cost) * sizes_.back());
        }
        costFactor_ = dearest > 0 ? std::ldexp(1.0, 10 - std::ilogb(dearest)) : 1;
    }

    Outcome solve(const Box& box) {
        try {
            return failures_ < mostFailures ? trySolving(box) : Outcome();
        } catch (const SolverError&) {
            program_.reset();
            ++failures_;
            return {};
        }
    }

private:
    static constexpr int mostFailures = 100;

    void build() {
        BinaryModel scaled = model_;
        for (int index = 0; index < scaled.variables(); ++index) {
            BinaryModel::Column& column = scaled.columns[index];
            column.cost *= costFactor_ * sizes_[index];
            column.upper /= sizes_[index];
            std::ranges::for_each(column.terms,
                                  [&](BinaryModel::Term& term) { term.coefficient *= sizes_[index]; });
        }
        program_ = std::make_unique<LinearProgram>(scaled, LinearProgram::Scaling::None);
        box_ = Box::of(model_);
    }

    Outcome trySolving(const Box& box) {
        if (!program_) {
            build();
        }
        for (int index = 0; index < model_.variables(); ++index) {
            if (box.lower[index] != box_.lower[index] || box.upper[index] != box_.upper[index]) {
                program_->setLimits(index, box.lower[index] / sizes_[index],
                                    box.upper[index] / sizes_[index]);
            }
        }
        box_ = box;
        const LinearProgram::Status status =
            program_->solveInSlices(1000 + (10 * std::ssize(model_.rows)), poll_);
        if (status != LinearProgram::Status::Optimal) {
            return {.isEmpty = status == LinearProgram::Status::Infeasible &&
                               provesInfeasible(model_, box, program_->infeasibilityRay())};
        }
        Outcome outcome{.values = program_->values(), .multipliers = program_->duals()};
        std::ranges::for_each(outcome.multipliers, [this](double& value) { value /= costFactor_; });
        return outcome;
    }

    const BinaryModel& model_;
    Poll poll_;
    std::vector<double> sizes_;
    double costFactor_ = 1;
    std::unique_ptr<LinearProgram> program_;
    Box box_;
    int failures_ = 0;
};

class CheckedSearch {
public:
    CheckedSearch(const BinaryModel& model, const MipOptions& options)
        : original_(model),
          options_(options),
          model_(equilibrated(withExactLimits(tightened(model)))),
          propagator_(model_),
          relaxation_(model_, options.poll),
          step_(options.costStep ? *options.costStep : costStepOf(model)),
          gains_(model.columns.size()) {}

    void offer(const Items& ones) {
        if (const double cost = checkedCost(original_, options_, ones); cost < bestCost_) {
            bestCost_ = cost;
            best_ = ones;
            if (options_.onSolution) {
                options_.onSolution(ones);
            }
        }
    }

    MipResult run() {
        std::vector<Branch> open{{.variable = -1}};
        for (std::int64_t nodes = 0; !open.empty(); ++nodes) {
            if (nodes > options_.nodeLimit || (best_ && options_.stopAtFirst)) {
                return {.ones = best_};
            }
            options_.poll();
            const Branch branch = open.back();
            open.pop_back();
            propagator_.undoTo(branch.depth);
            if (branch.variable >= 0) {
                propagator_.fix(branch.variable, branch.value);
            }
            if (!isHopeless(branch.bound) && propagator_.propagate()) {
                visit(branch, open);
            }
        }
        return {.ones = best_, .proved = true};
    }

private:
    struct Branch {
        int variable = 0;
        bool value = false;
        /// The fixings before it.
        std::size_t depth = 0;
        /// Of its parent.
        Extended bound = -std::numeric_limits<Extended>::infinity();
        /// How far it moves the variable from the parent's optimum.
        double move = 0;
    };
    /// What branching has added to the bound for each unit of a move, downwards and upwards.
    using Gains = std::array<MeanOfKnown, 2>;

    /// Whether a bound leaves no room for a better solution.
    bool isHopeless(Extended bound) const {
        const double margin = std::min(step_ / 2, (1e-6 * step_) + (1e-14 * std::abs(bestCost_)));
        return best_ && (step_ > 0 ? bound > static_cast<Extended>(bestCost_) - step_ + margin
                                   : bound >= bestCost_ - (oneIn(1e13) * std::abs(bestCost_)));
    }

    bool isFree(int variable) const {
        return !model_.columns[variable].continuous &&
               propagator_.box().lower[variable] < propagator_.box().upper[variable];
    }

    Items onesAmong(const std::vector<double>& values) const {
        Items ones = firstNumbers(model_.variables());
        std::erase_if(ones, [&](int variable) {
            return model_.columns[variable].continuous || values[variable] < 0.5;
        });
        return ones;
    }

    void visit(const Branch& branch, std::vector<Branch>& open) {
        const Box& box = propagator_.box();
        if (std::ranges::none_of(firstNumbers(model_.variables()),
                                 std::bind_front(&CheckedSearch::isFree, this))) {
            offer(onesAmong(box.lower));
            return;
        }
        const BoxRelaxation::Outcome relaxed = relaxation_.solve(box);
        if (relaxed.isEmpty) {
            return;
        }
        // Where costs differ widely, GLPK overlooks the small ones, and no multipliers do better.
        const DualBound bound =
            std::max(DualBound::of(model_, box, relaxed.multipliers), DualBound::of(model_, box, {}),
                     [](const DualBound& a, const DualBound& b) { return a.value < b.value; });
        if (branch.move > 1e-6 && !relaxed.values.empty()) {
            gains_[branch.variable]
                .at(branch.value ? 1 : 0)
                .add(std::max(static_cast<double>(bound.value - branch.bound), 0.0) / branch.move);
        }
        if (!relaxed.values.empty() && !isHopeless(bound.value)) {
            offer(onesAmong(relaxed.values));
        }
        if (isHopeless(bound.value)) {
            return;
        }
        for (int variable = 0; variable < model_.variables(); ++variable) {
            if (isFree(variable) && isHopeless(bound.value + std::abs(bound.penalties[variable]))) {
                propagator_.fix(variable, bound.penalties[variable] < 0);
            }
        }
        if (propagator_.propagate()) {
            split(relaxed.values, bound.value, open);
        }
    }

    void split(const std::vector<double>& values, Extended bound, std::vector<Branch>& open) {
        int chosen = -1;
        std::pair<double, double> bestScore{-1, 0};
        for (int variable = 0; variable < model_.variables(); ++variable) {
            const double value = values.empty() ? 0 : std::clamp(values[variable], 0.0, 1.0);
            const double cost = std::abs(model_.columns[variable].cost);
            const auto gain = [&](int side) {
                const double known = gains_[variable].at(side).value();
                return std::isnan(known) ? 1 + cost : known + 1e-6;
            };
            const std::pair score{value * gain(0) * (1 - value) * gain(1), cost};
            if (isFree(variable) && score > bestScore) {
                bestScore = score;
                chosen = variable;
            }
        }
        if (chosen < 0) {
            offer(onesAmong(propagator_.box().lower));
            return;
        }
        const double value = values.empty() ? 0 : values[chosen];
        for (const bool side : {value < 0.5, value >= 0.5}) {
            open.push_back({.variable = chosen,
                            .value = side,
                            .depth = propagator_.depth(),
                            .bound = bound,
                            .move = values.empty() ? 0 : std::abs((side ? 1 : 0) - value)});
        }
    }

    const BinaryModel& original_;
    const MipOptions& options_;
    BinaryModel model_;
    BoxPropagator propagator_;
    BoxRelaxation relaxation_;
    double step_;
    std::vector<Gains> gains_;
    std::optional<Items> best_;
    double bestCost_ = infinity;
};

} // namespace

double checkedCost(const BinaryModel& model, const MipOptions& options, Items ones) {
    if (!model.hasQuantities()) {
        return model.violatedRows(ones) == 0 ? model.cost(ones) : infinity;
    }
    std::erase_if(ones, [&model](int variable) { return model.columns[variable].continuous; });
    const std::vector<double> sums = model.activities(ones);
    const std::vector<BinaryModel::RowNumbers> numbers = model.rowNumbers();
    for (std::size_t row = 0; row < sums.size(); ++row) {
        if (!numbers[row].hasQuantities && model.rows[row].violation(sums[row]) > 0) {
            return infinity;
        }
    }
    return options.exactCost(ones);
}

MipResult searchWithChecks(const BinaryModel& model, const MipOptions& options,
                           const std::optional<Items>& known) {
    if (model.hasQuantities() && !options.exactCost) {
        return {.ones = known};
    }
    CheckedSearch search(model, options);
    if (known) {
        search.offer(*known);
    }
    return search.run();
}

} // namespace evoscope
