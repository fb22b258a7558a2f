#include "core/solvers/presolve.h"

#include "core/solvers/model_numbers.h"

#include <algorithm>

namespace evoscope {
namespace {

bool fixUnopposed(const BinaryModel& model, RowPropagator& state) {
    for (const int variable : state.having(RowPropagator::open)) {
        const BinaryModel::Column& column = model.columns[variable];
        bool mayRise = column.cost <= 0;
        bool mayFall = column.cost >= 0;
        for (const auto& [row, coefficient] : column.terms) {
            mayRise = mayRise && !(coefficient > 0 ? state.canExceed(row) : state.canFallShort(row));
            mayFall = mayFall && !(coefficient > 0 ? state.canFallShort(row) : state.canExceed(row));
        }
        if ((mayRise || mayFall) && state.valueOf(variable) == RowPropagator::open &&
            !state.fix(variable, mayFall ? 0 : 1)) {
            return false;
        }
    }
    return true;
}

/// Tries both values of each variable, until the propagator's work reaches a limit.
bool fixByProbing(RowPropagator& state, std::int64_t workLimit, const Poll& poll) {
    for (int tried = 0; const int variable : state.having(RowPropagator::open)) {
        if (state.work() > workLimit) {
            break;
        }
        if (++tried % 64 == 0) {
            poll();
        }
        for (const int value : {1, 0}) {
            const std::size_t before = state.trail().size();
            const bool holds = state.valueOf(variable) != RowPropagator::open || state.fix(variable, value);
            state.undoTo(before);
            if (!holds && !state.fix(variable, 1 - value)) {
                return false;
            }
        }
    }
    return true;
}

BinaryModel openPart(const BinaryModel& model, const RowPropagator& state, const Items& free,
                     const Items& ones) {
    const std::vector<double> fixed = model.activities(ones);
    BinaryModel part;
    Items places(model.rows.size(), -1);
    for (const int variable : free) {
        const int column = part.addColumn(model.columns[variable].cost);
        for (const auto& [row, coefficient] : model.columns[variable].terms) {
            if (places[row] < 0 && (state.canExceed(row) || state.canFallShort(row))) {
                const BinaryModel::Row& limits = model.rows[row];
                places[row] = part.addRow(state.canFallShort(row) ? limits.lower - fixed[row] : -infinity,
                                          state.canExceed(row) ? limits.upper - fixed[row] : infinity);
                part.rows.back().slack = limits.slack + (1e-15 * std::abs(fixed[row]));
            }
            if (places[row] >= 0) {
                part.set(places[row], column, coefficient);
            }
        }
    }
    return part;
}

} // namespace

std::optional<ReducedModel> presolve(const BinaryModel& model, RowPropagator& state, const Poll& poll) {
    constexpr int mostRounds = 10;
    const std::int64_t workLimit = state.work() + std::min<std::int64_t>(40 * model.entries(), 20'000'000);
    for (int round = 0; round < mostRounds; ++round) {
        const std::size_t before = state.trail().size();
        poll();
        if (!fixUnopposed(model, state) || !fixByProbing(state, workLimit, poll)) {
            return std::nullopt;
        }
        if (state.trail().size() == before) {
            break;
        }
    }
    ReducedModel reduced{.free = state.having(RowPropagator::open), .ones = state.having(1)};
    reduced.model = tightened(openPart(model, state, reduced.free, reduced.ones));
    reduced.fixedCost = model.cost(reduced.ones);
    return reduced;
}

std::optional<ReducedModel> presolve(const BinaryModel& model, const Poll& poll) {
    RowPropagator state(model);
    return state.propagateAll() ? presolve(model, state, poll) : std::nullopt;
}

} // namespace evoscope
