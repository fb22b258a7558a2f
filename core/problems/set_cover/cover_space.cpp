#include "core/problems/set_cover/cover_space.h"

#include "core/base/tr.h"
#include "core/problems/set_cover/greedy_cover.h"
#include "core/search/bits/bit_space.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/search/recombination/subproblems.h"
#include "core/solvers/certificates.h"
#include "core/solvers/linear_program.h"
#include "core/solvers/model_numbers.h"

#include <algorithm>

namespace evoscope {
namespace {

class CoverSpace final : public BitSpace {
public:
    explicit CoverSpace(const SetCover& cover) : BitSpace(*cover.landscape()), cover_(cover) {}

    std::optional<LinearForm> linearForm() const override {
        requireModelSize(cover_.entries());
        return LinearForm{.model = modelOver(firstNumbers(size()), {}), .trivial = firstNumbers(size())};
    }

    /// Each row takes a column of one of the parents, unless it has one already. Needless columns are then
    /// dropped.
    Items blend(const Items& first, const Items& second, Random& random) const override {
        Items child = uniformSubset(first, second, random);
        std::vector<int> counts = cover_.coverage(decode(child));
        for (const int column : differenceOf(random.chance(0.5) ? first : second, child)) {
            if (std::ranges::any_of(cover_.rowsOf(column), [&counts](int row) { return counts[row] == 0; })) {
                child.push_back(column);
                std::ranges::for_each(cover_.rowsOf(column), [&counts](int row) { ++counts[row]; });
            }
        }
        return withoutRedundant(cover_, std::move(child));
    }

protected:
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override {
        const Items either = unionOf(crossing.first, crossing.second);
        const Items fixed = unionOf(crossing.fixedItems(), cover_.essentialAmong(either));
        const Items free = differenceOf(either, fixed);
        const BinaryModel model = modelOver(free, fixed);
        const Items& parent = betterParent(crossing);
        Items known = firstNumbers(model.variables());
        std::erase_if(known, [&](int place) { return !std::ranges::binary_search(parent, free[place]); });
        const bool relaxed = crossing.options.method == CrossingOptions::Method::Relaxation;
        std::vector<double> values;
        Child child =
            relaxed ? childOfRelaxation(model, known, poll, values)
                    : solvePart(model, firstNumbers(model.variables()), {}, known, crossing.options, poll);
        std::ranges::transform(child.items, child.items.begin(), [&free](int place) { return free[place]; });
        child.items = unionOf(child.items, fixed);
        if (picture != nullptr) {
            picture->method = relaxed ? Tr::phrase("the linear relaxation") : branchAndBoundName();
            const Crossing open{.first = intersectionOf(crossing.first, free),
                                .second = intersectionOf(crossing.second, free),
                                .options = {.weakened = true}};
            picture->nodes = freeItemNodes(*this, open, child.items);
            for (std::size_t place = 0; place < values.size(); ++place) {
                picture->nodes[place].value = values[place];
            }
        }
        return child;
    }

private:
    /// Has the rows that `fixed` leaves uncovered and `free` can cover.
    BinaryModel modelOver(const Items& free, const Items& fixed) const {
        const std::vector<int> counts = cover_.coverage(decode(fixed));
        Items places(cover_.rows(), -1);
        BinaryModel model;
        for (const int column : free) {
            const int variable = model.addColumn(cover_.cost(column));
            for (const int row : cover_.rowsOf(column)) {
                if (counts[row] == 0) {
                    places[row] = places[row] < 0 ? model.addRow(1, infinity) : places[row];
                    model.set(places[row], variable, 1);
                }
            }
        }
        return model;
    }

    static Child childOfRelaxation(const BinaryModel& model, const Items& otherwise, const Poll& poll,
                                   std::vector<double>& values) {
        LinearProgram program(model);
        program.solveInSlices(10'000, poll);
        values = program.values();
        Items ones = firstNumbers(model.variables());
        std::erase_if(ones, [&values](int place) { return values[place] < 0.5; });
        const bool integral = model.violatedRows(ones) == 0 && std::ranges::all_of(values, [](double value) {
                                  return std::abs(value - std::round(value)) < 1e-6;
                              });
        const double cost = model.cost(ones);
        const Extended bound = DualBound::of(model, Box::of(model), program.duals()).value;
        return {.items = integral ? ones : otherwise,
                .subproblemSize = model.variables(),
                .proved = integral && cost - bound <= std::max(costStepOf(model) / 2, 1e-13 * cost)};
    }

    const SetCover& cover_;
};

} // namespace

std::shared_ptr<const SolutionSpace> coverSpace(const SetCover& cover) {
    return std::make_shared<CoverSpace>(cover);
}

} // namespace evoscope
