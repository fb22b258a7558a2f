#include "core/problems/linear/automatic/model_moves.h"

#include "core/problems/linear/automatic/neighbourhoods.h"
#include "core/problems/linear/row_repair.h"
#include "core/solvers/mip.h"
#include "core/solvers/model_numbers.h"
#include "core/solvers/presolve.h"

#include <QScopeGuard>

#include <algorithm>

namespace evoscope {
namespace {

/// The work of one move, about a tenth of a second, unless the model is so small that less will do.
double workOfMove(const BinaryModel& model) {
    return std::min(1e8, 5000 * model.workPerIteration());
}

} // namespace

ModelMoves::ModelMoves(const BinaryModel& model, Random& random, Poll poll,
                       std::function<void(const Items&)> found)
    : model_(model),
      random_(random),
      poll_(std::move(poll)),
      found_(std::move(found)),
      state_(model),
      relaxation_(model),
      withCostRow_(model),
      costStep_(costStepOf(model)) {
    const int costRow = withCostRow_.addRow(-infinity, infinity);
    IndexLists rowsOfColumns;
    for (int variable = 0; variable < model.variables(); ++variable) {
        withCostRow_.set(costRow, variable, model.columns[variable].cost);
        std::ranges::for_each(withCostRow_.columns[variable].terms,
                              [&](const BinaryModel::Term& term) { rowsOfColumns.push(term.row); });
        rowsOfColumns.endList();
    }
    columnsOfRows_ = rowsOfColumns.transposed(costRow + 1);
}

/// Parts settle at the size at which nearly half of them are solved within a move.
void ModelMoves::Size::adapt(bool wasSolved, int most) {
    open = std::clamp(open * (wasSolved ? 1.3 : 0.8), std::min(10.0, 1.0 * most), 1.0 * most);
}

void ModelMoves::keep(const Items& best) {
    best_ = best;
    withCostRow_.rows.back().upper =
        std::min(ceiling(), model_.cost(best) - (1e-9 * (2 + std::abs(model_.cost(best)))));
}

/// No better solution costs more.
double ModelMoves::ceiling() const {
    if (!best_) {
        return infinity;
    }
    double magnitude = 0;
    std::ranges::for_each(*best_,
                          [&](int variable) { magnitude += std::abs(model_.columns[variable].cost); });
    return model_.cost(*best_) - (0.99 * costStep_) + (1e-13 * magnitude);
}

double ModelMoves::solveRelaxation() {
    constexpr double workOfStretch = 5e8; // about a second, after which the other moves have a turn
    const double work = relaxation_.advance(workOfStretch, poll_);
    if (relaxation_.isSolved()) {
        // Rounded down, the point fits any rows that only pack, long before a dive gets there.
        Items whole = firstNumbers(model_.variables());
        std::erase_if(whole, [this](int variable) { return relaxation_.values()[variable] < 1 - 1e-6; });
        found_(whole);
    }
    return work;
}

double ModelMoves::repair(const Items& start, double work) {
    constexpr int flipsAtOnce = 50;
    const double rowLength = std::min(300.0, 1.0 * columnsOfRows_.entries() / columnsOfRows_.size());
    const double workOfFlips = 10.0 * flipsAtOnce * rowLength * columnsOfRows_.entries() / model_.variables();
    RowRepair point(withCostRow_, columnsOfRows_, start, random_);
    for (int batch = 0; batch * workOfFlips < work; ++batch) {
        poll_();
        if (point.repair(flipsAtOnce)) {
            found_(point.ones());
            point.recheck(columnsOfRows_.size() - 1);
        }
        point.keep();
    }
    return work + model_.workPerIteration();
}

double ModelMoves::walk() {
    return repair(best_.value_or(Items()), workOfMove(model_) / 4);
}

double ModelMoves::dive() {
    std::vector<double> point;
    // The first dive follows the LP exactly. It ends where so few variables are open that GLPK can finish.
    const double noise = dives_++ == 0 ? 0 : 0.3 * random_.uniform();
    double work =
        relaxation_.dive(state_, point, ceiling(), static_cast<int>(core_.open / 2), noise, random_, poll_);
    Items rounded = firstNumbers(model_.variables());
    std::erase_if(rounded, [&point](int variable) { return point[variable] < 0.5; });
    found_(rounded);
    if (std::ranges::any_of(point, isFractional)) {
        work += solveOpenPart(workOfMove(model_), false).work + repair(rounded, workOfMove(model_) / 8);
    }
    state_.undoTo(0);
    return work;
}

MipResult ModelMoves::solveOpenPart(double workLimit, bool wantsProof) {
    const QScopeGuard undo([this] { state_.undoTo(0); });
    const double preparing = 20 * model_.workPerIteration();
    const std::optional<ReducedModel> part = presolve(model_, state_, poll_);
    if (!part) {
        return {.proved = true, .exhausted = true, .work = preparing};
    }
    // Pseudocosts begin with two solves for each fractional variable, and there can be one for each row.
    const double workOfPseudocosts =
        60 * part->model.workPerIteration() *
        static_cast<double>(std::min(part->model.rows.size(), part->free.size()));
    MipOptions options{.cuts = wantsProof ? wholeSolves_ % 3 != 0 : random_.chance(0.5),
                       .pseudocosts = workOfPseudocosts < 5 * workLimit,
                       .thorough = true,
                       .workLimit = workLimit,
                       .wantsProof = wantsProof,
                       .poll = poll_};
    if (best_ && part->model.violatedRows(part->project(*best_)) == 0) {
        options.incumbent = part->project(*best_);
    }
    // GLPK may call from a thread of its own, while this one waits.
    options.onSolution = [&](const Items& ones) { found_(part->lift(ones)); };
    MipResult result = solveMip(part->model, options);
    if (result.ones) {
        options.onSolution(*result.ones);
    }
    result.exhausted = result.proved || result.work < workLimit;
    result.work += preparing;
    return result;
}

double ModelMoves::solvePartOfSize(Size& size) {
    const MipResult result = solveOpenPart(workOfMove(model_), false);
    size.adapt(result.exhausted, model_.variables());
    return result.work;
}

double ModelMoves::solveCore(const Items* mate) {
    std::vector<Items> kept;
    if (best_) {
        kept = {*best_, mate != nullptr ? *mate : *best_};
    }
    fixByReducedCost(state_, relaxation_, kept, static_cast<int>(core_.open), 4 * random_.uniform(), random_);
    return solvePartOfSize(core_);
}

double ModelMoves::solveRegion() {
    fixOutsideRegion(state_, model_, relaxation_, best_.value_or(Items()), static_cast<int>(region_.open),
                     random_);
    return solvePartOfSize(region_);
}

double ModelMoves::solveWhole() {
    const double workLimit = workOfMove(model_) * std::pow(2, wholeSolves_++);
    // The best solution stays possible, so that GLPK can prune by it.
    if (relaxation_.isSolved() && best_ &&
        (relaxation_.bound().value > ceiling() ||
         !fixByBound(state_, relaxation_.bound(), ceiling() + costStep_))) {
        state_.undoTo(0);
        hasProved_ = true;
        return 0;
    }
    const MipResult result = solveOpenPart(workLimit, true);
    hasProved_ = result.proved;
    return result.proved ? result.work : std::max(result.work, workLimit);
}

} // namespace evoscope
