#include "core/problems/linear/automatic/specialist.h"

#include "core/problems/conflicts/set_packing.h"
#include "core/problems/packing/knapsack.h"
#include "core/problems/set_cover/automatic/cover_solver.h"
#include "core/problems/set_cover/set_cover.h"

#include <QScopeGuard>

namespace evoscope {
namespace {

/// Whether every row says that at least one of its variables is 1 or, without `covers`, at most one.
bool hasOnlyUnitRows(const BinaryModel& model, bool covers) {
    return std::ranges::all_of(model.columns, [&](const BinaryModel::Column& column) {
        return std::ranges::all_of(column.terms, [&](const BinaryModel::Term& term) {
            const BinaryModel::Row& row = model.rows[term.row];
            const bool fromBelow = (term.coefficient > 0) == covers;
            return std::abs(term.coefficient) == 1 &&
                   (fromBelow ? row.lower : row.upper) == term.coefficient &&
                   std::isinf(fromBelow ? row.upper : row.lower);
        });
    });
}

SetFamily familyOfModel(const BinaryModel& model, double sign) {
    SetFamily family{.rows = static_cast<int>(model.rows.size())};
    for (const BinaryModel::Column& column : model.columns) {
        Items rows;
        std::ranges::transform(column.terms, std::back_inserter(rows), &BinaryModel::Term::row);
        family.rowsOfColumns.append(sorted(rows));
        family.costs.push_back(sign * column.cost);
    }
    return family;
}

/// The model has one row with one limit. A variable that makes room in it is inverted.
std::shared_ptr<const Instance> knapsackOfModel(const BinaryModel& model, Items& inverted) {
    const double sign = std::isinf(model.rows.front().upper) ? -1 : 1;
    double capacity = sign > 0 ? model.rows.front().upper : -model.rows.front().lower;
    std::vector<double> profits;
    std::vector<double> weights;
    for (const BinaryModel::Column& column : model.columns) {
        const double weight = column.terms.empty() ? 0 : sign * column.terms.front().coefficient;
        if (weight < 0) {
            inverted.push_back(static_cast<int>(weights.size()));
            capacity -= weight;
        }
        weights.push_back(std::abs(weight));
        profits.push_back(weight < 0 ? column.cost : -column.cost);
    }
    return std::make_shared<Knapsack>(profits, weights, capacity);
}

} // namespace

std::unique_ptr<Specialist> Specialist::forModel(const BinaryModel& model, RunState& run, double timeLimit) {
    const auto [cheapest, dearest] = std::ranges::minmax(model.columns, {}, &BinaryModel::Column::cost);
    std::unique_ptr<Specialist> specialist;
    try {
        if (model.rows.size() == 1 && model.rowNumbers().front().isWhole &&
            std::isinf(model.rows.front().upper - model.rows.front().lower)) {
            Items inverted;
            specialist = std::make_unique<Specialist>(knapsackOfModel(model, inverted),
                                                      knapsackProblem().algorithms.front(), run, timeLimit);
            specialist->inverted_ = inverted;
            specialist->suffices_ = false;
        } else if (cheapest.cost >= 0 && dearest.cost <= SetCover::highestCost &&
                   hasOnlyUnitRows(model, true)) {
            const SetFamily family = familyOfModel(model, 1);
            specialist = std::make_unique<Specialist>(
                std::make_shared<SetCover>(family.rows, family.costs, family.rowsOfColumns),
                automaticCoverAlgorithm(), run, timeLimit);
        } else if (hasOnlyUnitRows(model, false)) {
            specialist = std::make_unique<Specialist>(std::make_shared<SetPacking>(familyOfModel(model, -1)),
                                                      setPackingProblem().algorithms.front(), run, timeLimit);
            specialist->suffices_ = false;
        }
    } catch (const InputError&) {
        return nullptr; // it is beyond that problem's limits
    }
    return specialist;
}

Specialist::Specialist(std::shared_ptr<const Instance> instance, const AlgorithmInfo& algorithm,
                       RunState& run, double timeLimit)
    : instance_(std::move(instance)),
      plan_(delegateTo(algorithm, {}, {.instance = instance_, .stop = run.stopToken()})),
      state_(run.random().bits(), unlimited, timeLimit, run.stopToken(), run.threads()),
      search_(plan_.newSearch(state_)) {
    state_.charge(run.seconds());
}

std::optional<Items> Specialist::advance() {
    const double before = state_.bestFitness();
    state_.resumeClock();
    const QScopeGuard pause([this] { state_.pauseClock(); });
    if (state_.evaluations() == 0) {
        search_->start();
    } else {
        search_->step();
    }
    if (state_.bestFitness() == before) {
        return std::nullopt;
    }
    const Items chosen = instance_->space()->encode(search_->best()());
    return differenceOf(unionOf(chosen, inverted_), intersectionOf(chosen, inverted_));
}

double Specialist::bound() const {
    return suffices_ && state_.evaluations() > 0 ? search_->provedBound() : noValue;
}

} // namespace evoscope
