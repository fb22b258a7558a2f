#include "core/problems/linear/linear_problem.h"

#include "core/base/tr.h"
#include "core/problems/linear/row_repair.h"
#include "core/solvers/mip.h"

#include <algorithm>

namespace evoscope {

LinearProblem::LinearProblem(BinaryModel model, bool maximise, double constant)
    : model_(std::move(model)), maximise_(maximise), constant_(constant) {
    model_.allowForRounding();
    IndexLists rowsOfColumns;
    for (const BinaryModel::Column& column : model_.columns) {
        penalty_.allowFor(column.cost);
        for (const BinaryModel::Term& term : column.terms) {
            rowsOfColumns.push(term.row);
        }
        rowsOfColumns.endList();
    }
    columnsOfRows_ = rowsOfColumns.transposed(static_cast<int>(model_.rows.size()));
    for (int row = 0; row < columnsOfRows_.size(); ++row) {
        if (columnsOfRows_[row].empty() && model_.rows[row].violation(0) > 0) {
            throw InputError(
                Tr::tr("There is no feasible solution: row %1 has no variable that could satisfy it.")
                    .arg(row + 1));
        }
    }
}

FitnessScale LinearProblem::scale() const {
    const bool whole = std::ranges::all_of(model_.columns, [](const BinaryModel::Column& column) {
        return column.cost == std::trunc(column.cost);
    });
    return {.objectiveName = maximise_ ? Tr::phrase("Value") : Tr::phrase("Cost"),
            .minimise = !maximise_,
            .offset = constant_,
            .feasibleFrom = penalty_.feasibleFrom(),
            .integral = whole && constant_ == std::trunc(constant_),
            .selectionMargin = penalty_.span() / size()};
}

double LinearProblem::fitness(const Items& items) const {
    return penalty_.apply(-model_.cost(items), model_.violatedRows(items));
}

std::optional<ObjectiveBound> LinearProblem::computeBound(const std::stop_token& stop) const {
    const std::optional<double> least = relaxationBound(model_, stop);
    if (least == infinity) {
        throw InputError(Tr::tr(
            "There is no feasible solution: the rows contradict each other, even with fractional values."));
    }
    return least ? std::optional(ObjectiveBound{.value = constant_ + (maximise_ ? -*least : *least),
                                                .name = Tr::phrase("LP bound")})
                 : std::nullopt;
}

std::optional<Items> LinearProblem::repaired(const Items& items, Random& random) const {
    RowRepair point(model_, columnsOfRows_, items, random);
    return point.repair(100 + (3 * columnsOfRows_.size())) ? std::optional(point.ones()) : std::nullopt;
}

const std::optional<Items>& LinearProblem::anchor(const std::stop_token& stop) const {
    return anchor_.get(stop, [&] {
        bound(stop);
        Random random(1);
        for (int attempt = 0; attempt < 20; ++attempt) {
            throwIfStopped(stop);
            if (std::optional<Items> found = repaired({}, random)) {
                return found;
            }
        }
        const MipResult result =
            solveMip(model_, {.nodeLimit = static_cast<int>(20'000'000 / (500 + model_.entries())),
                              .rootIterations = affordableIterations(model_),
                              .stopAtFirst = true,
                              .poll = [&stop] { throwIfStopped(stop); }});
        if (result.proved && !result.ones) {
            throw InputError(
                Tr::tr("There is no feasible solution: no choice of zeros and ones satisfies all rows."));
        }
        return result.ones;
    });
}

void LinearProblem::seekFallback(const std::stop_token& stop) const {
    try {
        anchor(stop);
        anchorFound_ = true;
    } catch (const Cancelled&) {
        anchorGivenUp_ = true;
        throw;
    }
}

Items LinearProblem::createQuickly(Random& random) const {
    const Items seed{random.below(size())};
    return repaired(seed, random).value_or(seed);
}

/// A poll is followed by up to 12 flips, each the best of up to 300 columns.
std::int64_t LinearProblem::affordablePolls() const {
    constexpr double termsInHalfASecond = 1e8;
    const auto entries = static_cast<double>(model_.entries() + 1);
    const double tried = std::min(300.0, entries / static_cast<double>(model_.rows.size() + 1));
    return static_cast<std::int64_t>(termsInHalfASecond / (1 + (12 * tried * entries / size())));
}

Items LinearProblem::create(Random& random) const {
    const Items seed{random.below(size())};
    if (std::optional<Items> found = repaired(seed, random)) {
        return *std::move(found);
    }
    Items items = anchorGivenUp_ && !anchorFound_ ? seed : anchor({}).value_or(seed);
    mutate(items, 3, random);
    return items;
}

Items LinearProblem::blend(const Items& first, const Items& second, Random& random) const {
    return repaired(uniformSubset(first, second, random), random).value_or(first);
}

void LinearProblem::mutate(Items& items, int moves, Random& random) const {
    RowRepair point(model_, columnsOfRows_, items, random);
    for (int move = 0; move < moves; ++move) {
        point.flip(random.below(size()));
        if (point.repair(40)) {
            point.keep();
        } else {
            point.revert();
        }
    }
    items = point.ones();
}

void LinearProblem::descend(Items& items, Random& random, const Poll& poll) const {
    RowRepair point(model_, columnsOfRows_, items, random);
    Items order = firstNumbers(size());
    random.shuffle(order);
    double cost = model_.violatedRows(items) == 0 ? point.cost() : infinity;
    for (bool improved = true; std::exchange(improved, false);) {
        for (const int column : order) {
            if (point.costOfFlip(column) >= 0) {
                continue;
            }
            poll();
            point.flip(column);
            if (point.repair(12) && point.cost() < cost - (1e-12 * penalty_.span())) {
                cost = point.cost();
                improved = true;
                point.keep();
            }
            point.revert();
        }
    }
    items = point.ones();
}

} // namespace evoscope
