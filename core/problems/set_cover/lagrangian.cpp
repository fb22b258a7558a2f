#include "core/problems/set_cover/lagrangian.h"

#include "core/base/error.h"
#include "core/platform/extended.h"

#include <algorithm>
#include <numeric>

namespace evoscope {

std::vector<double> subgradientAt(const CoverMatrix& cover, const LagrangianPoint& point) {
    std::vector<double> slope(cover.rows(), 1.0);
    for (int column = 0; column < cover.columns(); ++column) {
        if (point.reducedCosts[column] < 0) {
            for (const int row : cover.rowsOf(column)) {
                --slope[row];
            }
        }
    }
    for (int row = 0; row < cover.rows(); ++row) {
        slope[row] = point.multipliers[row] == 0 ? std::max(slope[row], 0.0) : slope[row];
    }
    return slope;
}

LagrangianPoint LagrangianPoint::at(const CoverMatrix& cover, std::vector<double> multipliers) {
    ExtendedSum bound = 0;
    for (int row = 0; row < cover.rows(); ++row) {
        multipliers[row] = std::clamp(multipliers[row], 0.0, cover.leastCostOfRow(row));
        bound += multipliers[row];
    }
    std::vector<double> reducedCosts(cover.columns());
    for (int column = 0; column < cover.columns(); ++column) {
        double reduced = cover.cost(column);
        for (const int row : cover.rowsOf(column)) {
            reduced -= multipliers[row];
        }
        reducedCosts[column] = reduced;
        bound += std::min(reduced, 0.0);
    }
    return {.multipliers = std::move(multipliers),
            .reducedCosts = std::move(reducedCosts),
            .bound = static_cast<double>(bound)};
}

LagrangianPoint LagrangianPoint::cheapestShares(const CoverMatrix& cover) {
    std::vector<double> shares(cover.rows(), infinity);
    for (int column = 0; column < cover.columns(); ++column) {
        for (const int row : cover.rowsOf(column)) {
            shares[row] =
                std::min(shares[row], cover.cost(column) / static_cast<double>(cover.rowsOf(column).size()));
        }
    }
    return at(cover, std::move(shares));
}

LagrangianPoint ascend(const CoverMatrix& cover, LagrangianPoint start, int steps,
                       const std::stop_token& stop) {
    // Each step aims a share `ambition` above the best bound, along a running mean of subgradients,
    // which zigzags less than the latest one alone.
    constexpr double memory = 0.7;
    const int patience = std::max(steps / 20, 3);
    LagrangianPoint best = start;
    LagrangianPoint point = std::move(start);
    std::vector<double> direction(cover.rows());
    double ambition = 0.2;
    for (int step = 0, idle = 0; step < steps && ambition > 1e-5; ++step) {
        throwIfStopped(stop);
        std::ranges::transform(direction, subgradientAt(cover, point), direction.begin(),
                               [](double old, double slope) { return (memory * old) + slope; });
        const double squaredNorm =
            std::inner_product(direction.begin(), direction.end(), direction.begin(), 0.0);
        if (squaredNorm == 0) {
            break;
        }
        const double length = (best.bound * (1 + ambition) - point.bound) / squaredNorm;
        for (int row = 0; row < cover.rows(); ++row) {
            point.multipliers[row] += length * direction[row];
        }
        point = LagrangianPoint::at(cover, std::move(point.multipliers));
        if (point.bound > best.bound) {
            best = point;
            idle = 0;
        } else if (++idle == patience) {
            ambition /= 2;
            idle = 0;
            point = best;
        }
    }
    return best;
}

std::vector<int> cheapestColumns(const CoverMatrix& cover, int perRow,
                                 const std::function<double(int)>& price) {
    std::vector<double> prices(cover.columns());
    std::ranges::transform(firstNumbers(cover.columns()), prices.begin(), price);
    std::vector<bool> taken(cover.columns());
    std::vector<std::pair<double, int>> offers;
    for (int row = 0; row < cover.rows(); ++row) {
        offers.clear();
        // A heap of the cheapest so far, which most columns do not enter.
        for (const int column : cover.columnsOf(row)) {
            const std::pair offer(prices[column], column);
            if (std::ssize(offers) == perRow && offer < offers.front()) {
                std::ranges::pop_heap(offers);
                offers.pop_back();
            }
            if (std::ssize(offers) < perRow) {
                offers.push_back(offer);
                std::ranges::push_heap(offers);
            }
        }
        for (const auto& offer : offers) {
            taken[offer.second] = true;
        }
    }
    std::vector<int> columns;
    for (int column = 0; column < cover.columns(); ++column) {
        if (taken[column]) {
            columns.push_back(column);
        }
    }
    return columns;
}

} // namespace evoscope
