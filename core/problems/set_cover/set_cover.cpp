#include "core/problems/set_cover/set_cover.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/set_cover/binary_cover.h"
#include "core/problems/set_cover/cover_space.h"
#include "core/problems/set_cover/greedy_cover.h"
#include "core/problems/set_cover/lp_bound.h"
#include "core/search/recombination/solution_space.h"

#include <algorithm>

namespace evoscope {
namespace {

/// Twelve numbers to a line, as OR-Library has them.
template <class Numbers>
void writeWrapped(QIODevice& device, const Numbers& numbers, int added) {
    std::string text;
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        appendNumber(text, numbers[index] + added);
        text += index % 12 == 11 || index + 1 == numbers.size() ? '\n' : ' ';
    }
    device.write(text.data(), std::ssize(text));
}

} // namespace

SetCover::SetCover(int rows, std::vector<double> costs, const IndexLists& rowsOfColumns)
    : CoverMatrix(rows, std::move(costs), rowsOfColumns) {
    double least = infinity;
    for (const double cost : this->costs()) {
        least = cost > 0 ? std::min(least, cost) : least;
        totalCost_ += cost;
        integralCosts_ = integralCosts_ && cost == std::trunc(cost);
    }
    leastPositiveCost_ = std::isinf(least) ? 1 : least;
    binary_ = binaryCover(*this);
    space_ = coverSpace(*this);
}

std::vector<int> SetCover::coverage(const Solution& solution) const {
    return timesCovered(space_->encode(solution));
}

Quantities SetCover::facts() const {
    const auto [cheapest, dearest] = std::ranges::minmax(costs());
    return {{"rows", Tr::tr("Rows"), static_cast<double>(rows())},
            {"columns", Tr::tr("Columns"), static_cast<double>(columns())},
            {"nonzeros", Tr::tr("Non-zeros"), static_cast<double>(entries())},
            {"density", Tr::tr("Density"), entries() / (static_cast<double>(rows()) * columns()), true},
            {"least_cost", Tr::tr("Least cost"), cheapest},
            {"greatest_cost", Tr::tr("Greatest cost"), dearest}};
}

FitnessScale SetCover::scale() const {
    return {.objectiveName = Tr::phrase("Cost"),
            .minimise = true,
            .feasibleFrom = -(totalCost_ * (1 + 1e-9)),
            .integral = integralCosts_,
            .selectionMargin = leastPositiveCost_};
}

Verdict SetCover::check(const Solution& solution) const {
    const std::vector<bool> chosen = chosenItems(solution, columns());
    Verdict verdict{.objective = 0};
    for (int column = 0; column < columns(); ++column) {
        verdict.objective += chosen[column] ? cost(column) : 0;
    }
    for (int row = 0; row < rows() && verdict.feasible(); ++row) {
        if (std::ranges::none_of(columnsOf(row), [&chosen](int column) { return chosen[column]; })) {
            verdict.violation = Tr::tr("Row %1 is not covered.").arg(row + 1);
        }
    }
    return verdict;
}

Table SetCover::describe(const Solution& solution) const {
    const std::vector<int> counts = coverage(solution);
    Table table{
        .columns = {{"column", Tr::tr("Column")},
                    {"cost", Tr::tr("Cost")},
                    {"rows", Tr::tr("Rows"), Tr::tr("The rows that the column covers")},
                    {"rows_alone", Tr::tr("Alone"), Tr::tr("The rows that no other chosen column covers")}}};
    for (const int item : solution.items) {
        const std::span<const int> covered = rowsOf(item - 1);
        const auto alone = std::ranges::count_if(covered, [&counts](int row) { return counts[row] == 1; });
        table.rows.push_back({static_cast<double>(item), cost(item - 1), static_cast<double>(covered.size()),
                              static_cast<double>(alone)});
    }
    return table;
}

void SetCover::write(QIODevice& device) const {
    writeWrapped(device, std::array{rows(), columns()}, 0);
    writeWrapped(device, costs(), 0);
    for (int row = 0; row < rows(); ++row) {
        writeWrapped(device, std::array{static_cast<int>(columnsOf(row).size())}, 0);
        writeWrapped(device, columnsOf(row), 1);
    }
}

std::optional<Solution> SetCover::buildGreedily(const std::stop_token& /*stop*/) const {
    return SolutionSpace::decode(greedyCover(*this));
}

std::optional<ObjectiveBound> SetCover::computeBound(const std::stop_token& stop) const {
    const CoverBound bound = linearRelaxationBound(*this, stop);
    return ObjectiveBound{.value = bound.value,
                          .name =
                              bound.isLpOptimum ? Tr::phrase("LP bound") : Tr::phrase("Lagrangian bound")};
}

} // namespace evoscope
