#include "core/experiment/analysis/batch_curves.h"

#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/rank_tests.h"

#include <cmath>
#include <functional>

namespace evoscope {
namespace {

Table::Column costColumn(CostOfRun cost) {
    return cost == &CurvePoint::seconds ? Table::Column{"seconds", Tr::tr("Seconds")}
                                        : Table::Column{"evaluations", Tr::tr("Evaluations")};
}

std::vector<Goal> targetsOn(const BatchResults& results, int instance) {
    const InstanceRecord& about = results.instances[instance];
    std::vector goals{Goal(results, instance)};
    const double goal = goals.front().value();
    std::vector<double> gaps;
    for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
        for (const RunRecord* run : results.runsOf(instance, variant)) {
            if (!run->curve.empty()) {
                gaps.push_back(std::max(0.0, about.loss(run->curve.front().objective) - about.loss(goal)));
            }
        }
    }
    std::ranges::sort(gaps);
    for (int step = 1; step < 10; ++step) {
        goals.emplace_back(about,
                           goal + ((about.minimise ? 1 : -1) * quantileOf(gaps, 0.5) / std::exp2(step)));
    }
    return goals;
}

void addSharesOf(Table& table, int variant, std::vector<double> times, double end) {
    const auto tries = static_cast<double>(times.size());
    std::erase(times, infinity);
    std::ranges::sort(times);
    table.rows.push_back({1.0 * variant, times.empty() ? 0 : times.front(), 0});
    for (std::size_t place = 0; place < times.size(); ++place) {
        table.rows.push_back({1.0 * variant, times[place], static_cast<double>(place + 1) / tries});
    }
    table.rows.push_back({1.0 * variant, end, static_cast<double>(times.size()) / tries});
}

/// Going on to the budget, a curve ends with its longest run or, if it has reached 1, with the longest of
/// all.
Table sharesOverTime(const BatchResults& results, const Items& instances, CostOfRun cost, bool toBudget,
                     const std::function<std::vector<Goal>(int)>& goalsOn) {
    std::vector<std::vector<double>> costs(results.variants.size());
    std::vector<double> budgets(costs.size());
    double lastSuccess = noValue;
    for (const int instance : instances) {
        const std::vector<Goal> goals = goalsOn(instance);
        for (int variant = 0; variant < std::ssize(costs); ++variant) {
            for (const RunRecord* run : results.runsOf(instance, variant, cost)) {
                budgets[variant] =
                    std::max(budgets[variant], CurvePoint{run->evaluations, run->seconds}.*cost);
                for (const Goal& goal : goals) {
                    const double time = costs[variant].emplace_back(goal.reachedBy(*run).*cost);
                    lastSuccess = std::isinf(time) ? lastSuccess : std::fmax(lastSuccess, time);
                }
            }
        }
    }
    Table table{.columns = {caseColumns(results).back(), costColumn(cost), {"share"}}};
    for (int variant = 0; variant < std::ssize(costs) && !std::isnan(lastSuccess); ++variant) {
        std::vector<double>& own = costs[variant];
        if (own.empty()) {
            continue;
        }
        const double budget =
            std::ranges::count(own, infinity) > 0 ? budgets[variant] : std::ranges::max(budgets);
        addSharesOf(table, variant, std::move(own), toBudget ? budget : lastSuccess);
    }
    return table;
}

} // namespace

std::vector<RunCurve> curvesOf(const BatchResults::Runs& runs) {
    std::vector<RunCurve> curves;
    for (const RunRecord* run : runs) {
        curves.push_back({run->curve, {.evaluations = run->evaluations, .seconds = run->seconds}});
    }
    return curves;
}

Table convergenceQuantiles(const BatchResults& results, int instance, CostOfRun cost) {
    const InstanceRecord& about = results.instances[instance];
    Table table{.columns = {caseColumns(results).back(),
                            costColumn(cost),
                            {"lower_quartile"},
                            {"median"},
                            {"upper_quartile"}}};
    for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
        const std::vector<RunCurve> runs = curvesOf(results.runsOf(instance, variant, cost));
        const Progress own =
            progressOver(costGrid(runs, cost), runs, cost, about.minimise, Progress::Average::Median);
        for (std::size_t point = 0; point < own.cost.size(); ++point) {
            table.rows.push_back(
                {1.0 * variant, own.cost[point], own.low[point], own.middle[point], own.high[point]});
        }
    }
    return table;
}

Table timeToTarget(const BatchResults& results, std::optional<int> instance, CostOfRun cost, bool toBudget) {
    const Items instances =
        instance ? Items{*instance} : firstNumbers(static_cast<int>(results.instances.size()));
    return sharesOverTime(results, instances, cost, toBudget,
                          [&results](int index) { return std::vector{Goal(results, index)}; });
}

Table timeToTargets(const BatchResults& results, CostOfRun cost) {
    return sharesOverTime(results, firstNumbers(static_cast<int>(results.instances.size())), cost, true,
                          std::bind_front(targetsOn, std::cref(results)));
}

Table finalQuartiles(const BatchResults& results, int instance) {
    Table table{.columns = {caseColumns(results).back(),
                            {"least"},
                            {"lower_quartile"},
                            {"median"},
                            {"upper_quartile"},
                            {"greatest"}}};
    for (int variant = 0; variant < std::ssize(results.variants); ++variant) {
        std::vector<double> values;
        std::ranges::transform(results.runsOf(instance, variant), std::back_inserter(values),
                               &RunRecord::objective);
        std::erase_if(values, [](double value) { return std::isnan(value); });
        std::ranges::sort(values);
        if (!values.empty()) {
            table.rows.push_back({1.0 * variant, values.front(), quantileOf(values, 0.25),
                                  quantileOf(values, 0.5), quantileOf(values, 0.75), values.back()});
        }
    }
    return table;
}

} // namespace evoscope
