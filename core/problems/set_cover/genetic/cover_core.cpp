#include "core/problems/set_cover/genetic/cover_core.h"

#include "core/base/tr.h"
#include "core/problems/set_cover/lagrangian.h"

#include <algorithm>
#include <utility>

namespace evoscope {

CoverCore::CoverCore(const SetCover& cover, int alpha) {
    const auto costOf = [&cover](int column) { return cover.cost(column); };
    original_ = cheapestColumns(cover, alpha, costOf);
    std::ranges::stable_sort(original_, {}, costOf);
    std::ranges::reverse(original_);
    for (const int column : original_) {
        costs_.push_back(cover.cost(column));
        rowsOfColumns_.append(cover.rowsOf(column));
    }
    columnsOfRows_ = rowsOfColumns_.transposed(cover.rows());
    if (const std::size_t words = wordsFor(rows());
        std::cmp_less(words * columns(), rowsOfColumns_.entries())) {
        rowBits_.resize(words * columns());
        for (int column = 0; column < columns(); ++column) {
            for (const int row : rowsOf(column)) {
                setBit(std::span(rowBits_).subspan(column * words), row);
            }
        }
    }

    // A free column would have infinite weight and shut the others out.
    const double leastCost = cover.leastPositiveCost();
    std::vector<double> weights;
    for (int row = 0; row < rows(); ++row) {
        weights.clear();
        for (const int column : columnsOf(row)) {
            weights.push_back(cost(column) > 0 ? leastCost / cost(column) : 10);
        }
        cheapness_.emplace_back(weights);
    }
}

Parameter CoverCore::parameter() {
    return {.key = "alpha",
            .label = Tr::tr("Core size (α)"),
            .help = Tr::tr(
                "Only columns that are among the α cheapest of some row are used. \"auto\" is 10, or all "
                "columns if their costs are equal."),
            .initial = "auto",
            .minimum = 1,
            .maximum = SetCover::mostColumns,
            .choices = {{"auto", Tr::tr("Automatic")}, {"all", Tr::tr("All")}}};
}

std::shared_ptr<const CoverCore> CoverCore::from(const SetCover& cover, const Settings& settings) {
    const bool all = settings.text("alpha") == u"all" || cover.hasEqualCosts();
    const double alpha = settings.number("alpha").value_or(all ? cover.columns() : 10);
    return std::make_shared<CoverCore>(cover, static_cast<int>(alpha));
}

double CoverCore::cost(std::span<const int> columns) const {
    double total = 0;
    for (const int column : columns) {
        total += costs_[column];
    }
    return total;
}

std::vector<int> CoverCore::placesOf(std::span<const int> originals) const {
    std::vector<int> places;
    for (int column = columns() - 1; column >= 0; --column) {
        if (std::ranges::binary_search(originals, original_[column])) {
            places.push_back(column);
        }
    }
    return places;
}

Solution CoverCore::solutionOf(std::span<const int> columns) const {
    Solution solution;
    for (const int column : columns) {
        solution.items.push_back(numberOf(column));
    }
    std::ranges::sort(solution.items);
    return solution;
}

} // namespace evoscope
