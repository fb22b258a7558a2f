#include "core/experiment/analysis/progress.h"

#include "core/experiment/analysis/rank_tests.h"

#include <numeric>

namespace evoscope {

std::vector<double> costGrid(const std::vector<RunCurve>& runs, CostOfRun cost, int points) {
    double first = infinity;
    double last = 0;
    for (const auto& [records, end] : runs) {
        first = records.empty() ? first : std::min(first, std::max(records.front().*cost, 1e-7));
        last = std::max(last, end.*cost);
    }
    std::vector<double> grid;
    for (int point = 0; point <= points && first <= last; ++point) {
        const double at = point == points ? last : first * std::pow(last / first, 1.0 * point / points);
        grid.push_back(cost == &CurvePoint::seconds ? at : std::round(at));
    }
    grid.erase(std::ranges::unique(grid).begin(), grid.end());
    return grid;
}

std::vector<double> drawingGrid(const std::vector<RunCurve>& runs, CostOfRun cost) {
    const int points = static_cast<int>(std::clamp<std::size_t>(200'000 / (runs.size() + 1), 20, 200));
    std::vector<double> grid = costGrid(runs, cost, points);
    if (grid.empty()) {
        return grid;
    }
    const double last = grid.back();
    std::size_t records = 0;
    std::ranges::for_each(runs, [&records](const RunCurve& run) { records += run.records.size(); });
    if (records * runs.size() <= 100'000) {
        grid = {last};
        for (const RunCurve& run : runs) {
            std::ranges::transform(run.records, std::back_inserter(grid), cost);
        }
        // A mean is drawn as a line, which must stay level until just before each record.
        const double first = std::ranges::min(grid);
        const std::vector<double> changes = runs.size() > 1 ? grid : std::vector<double>();
        for (const double at : changes) {
            grid.push_back(std::max(first, cost == &CurvePoint::seconds ? at * (1 - 1e-9) : at - 1));
        }
    } else {
        for (int point = 1; point < points; ++point) {
            const double at = last * point / points;
            grid.push_back(cost == &CurvePoint::seconds ? at : std::round(at));
        }
    }
    std::ranges::sort(grid);
    grid.erase(std::ranges::unique(grid).begin(), grid.end());
    return grid;
}

Progress progressOver(std::vector<double> grid, const std::vector<RunCurve>& runs, CostOfRun cost,
                      bool minimise, Progress::Average average) {
    Progress progress{.cost = std::move(grid)};
    const double sign = minimise ? 1 : -1;
    const auto objectiveOf = [sign](double loss) {
        return std::isfinite(loss) ? (sign * loss) + 0.0 : noValue;
    };
    const bool byMean = average == Progress::Average::Mean;
    const double tail = byMean ? 0 : 0.25;
    std::vector<double> losses(runs.size());
    for (const double at : progress.cost) {
        std::ranges::transform(runs, losses.begin(), [&](const RunCurve& run) {
            const auto next = std::ranges::upper_bound(run.records, at, {}, cost);
            return next == run.records.begin() ? infinity : sign * std::prev(next)->objective;
        });
        const double mean =
            std::accumulate(losses.begin(), losses.end(), 0.0) / static_cast<double>(losses.size());
        std::ranges::sort(losses);
        progress.low.push_back(objectiveOf(quantileOf(losses, minimise ? tail : 1 - tail)));
        progress.middle.push_back(objectiveOf(byMean ? mean : quantileOf(losses, 0.5)));
        progress.high.push_back(objectiveOf(quantileOf(losses, minimise ? 1 - tail : tail)));
    }
    return progress;
}

} // namespace evoscope
