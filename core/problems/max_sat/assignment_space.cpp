#include "core/problems/max_sat/assignment_space.h"

#include "core/search/bits/bit_space.h"
#include "core/search/recombination/subproblems.h"

#include <algorithm>

namespace evoscope {
namespace {

class AssignmentSpace final : public BitSpace {
public:
    explicit AssignmentSpace(const Formula& formula) : BitSpace(formula), formula_(formula) {}

    std::optional<LinearForm> linearForm() const override {
        const Items variables = firstNumbers(size());
        return LinearForm{
            .model = modelOver(variables, BitString(size())),
            .decode = [variables](const Items& ones) { return intersectionOf(ones, variables); }};
    }

protected:
    Child solve(const Crossing& crossing, const Poll& poll, Subproblem* picture) const override {
        const Items free = crossing.freeItems();
        const Items& parent = betterParent(crossing);
        const BinaryModel model = modelOver(free, bitsWith(parent, size()));
        Items known = firstNumbers(static_cast<int>(free.size()));
        std::erase_if(known, [&](int place) { return !std::ranges::binary_search(parent, free[place]); });
        const std::vector<double> sums = model.activities(known);
        for (int waiver = static_cast<int>(free.size()); waiver < model.variables(); ++waiver) {
            if (const int row = model.columns[waiver].terms.front().row; sums[row] < model.rows[row].lower) {
                known.push_back(waiver);
            }
        }
        Child child = solvePart(model, firstNumbers(model.variables()), {}, known, crossing.options, poll);
        std::erase_if(child.items, [&free](int variable) { return variable >= std::ssize(free); });
        std::ranges::transform(child.items, child.items.begin(), [&free](int place) { return free[place]; });
        if (picture != nullptr) {
            picture->method = branchAndBoundName();
        }
        return {.items = unionOf(child.items, crossing.fixedItems()),
                .subproblemSize = static_cast<int>(free.size()),
                .proved = child.proved,
                .doubt = child.doubt};
    }

private:
    /// A variable for each of `free`, and then one that waives each open soft clause. The others are as in
    /// `bits`.
    BinaryModel modelOver(const Items& free, const BitString& bits) const {
        BinaryModel model;
        model.columns.resize(free.size());
        Items places(size(), -1);
        for (int place = 0; place < std::ssize(free); ++place) {
            places[free[place]] = place;
        }
        const auto isFree = [&places](int literal) { return places[variableOf(literal)] >= 0; };
        for (int clause = 0; clause < formula_.clauses(); ++clause) {
            const std::span<const int> literals = formula_.literalsOf(clause);
            if (std::ranges::none_of(literals, isFree) || formula_.isTautology(clause) ||
                std::ranges::any_of(literals,
                                    [&](int literal) { return !isFree(literal) && isTrue(literal, bits); })) {
                continue;
            }
            const int row = model.addRow(1, infinity);
            for (const int literal : literals) {
                if (isFree(literal)) {
                    model.set(row, places[variableOf(literal)], 1 - (2 * (literal % 2)));
                    model.rows[row].lower -= literal % 2;
                }
            }
            if (formula_.weight(clause) != Formula::hard) {
                model.set(row, model.addColumn(static_cast<double>(formula_.weight(clause))), 1);
            }
        }
        return model;
    }

    const Formula& formula_;
};

} // namespace

std::shared_ptr<const SolutionSpace> assignmentSpace(const Formula& formula) {
    return std::make_shared<AssignmentSpace>(formula);
}

} // namespace evoscope
