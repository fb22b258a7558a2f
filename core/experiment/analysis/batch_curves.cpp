#include "core/experiment/analysis/batch_curves.h"

#include "core/base/tr.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/rank_tests.h"
#include "core/experiment/batch/variant_names.h"

namespace evoscope {
namespace {

Table::Column costColumn(CostOfRun cost) {
    return cost == &CurvePoint::seconds ? Table::Column{"seconds", Tr::tr("Seconds")}
                                        : Table::Column{"evaluations", Tr::tr("Evaluations")};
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
        const std::vector<RunCurve> runs = curvesOf(results.runsOf(instance, variant));
        const Progress own =
            progressOver(costGrid(runs, cost), runs, cost, about.minimise, Progress::Average::Median);
        for (std::size_t point = 0; point < own.cost.size(); ++point) {
            table.rows.push_back(
                {1.0 * variant, own.cost[point], own.low[point], own.middle[point], own.high[point]});
        }
    }
    return table;
}

Table timeToTarget(const BatchResults& results, std::optional<int> instance, CostOfRun cost) {
    std::vector<std::vector<double>> costs(results.variants.size());
    double longest = 0;
    for (const int index :
         instance ? Items{*instance} : firstNumbers(static_cast<int>(results.instances.size()))) {
        const Goal goal(results, index);
        for (int variant = 0; variant < std::ssize(costs); ++variant) {
            for (const RunRecord* run : results.runsOf(index, variant)) {
                costs[variant].push_back(goal.reachedBy(*run).*cost);
                longest =
                    std::isinf(costs[variant].back()) ? longest : std::max(longest, costs[variant].back());
            }
        }
    }
    Table table{.columns = {caseColumns(results).back(), costColumn(cost), {"share"}}};
    for (int variant = 0; variant < std::ssize(costs) && longest > 0; ++variant) {
        std::vector<double>& own = costs[variant];
        const auto runs = static_cast<double>(std::max<std::size_t>(own.size(), 1));
        std::erase(own, infinity);
        std::ranges::sort(own);
        table.rows.push_back({1.0 * variant, own.empty() ? 0 : own.front(), 0});
        for (std::size_t place = 0; place < own.size(); ++place) {
            table.rows.push_back({1.0 * variant, own[place], static_cast<double>(place + 1) / runs});
        }
        table.rows.push_back({1.0 * variant, longest, static_cast<double>(own.size()) / runs});
    }
    return table;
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

Table sweepTable(const BatchResults& results, int instance, const QString& measure, const QString& key) {
    const Table summary = summaryTable(results);
    const auto column = std::ranges::find(summary.columns, measure, &Table::Column::key);
    const auto place = column - summary.columns.begin();
    QStringList values;
    for (const Variant& variant : results.variants) {
        values << (variant.varied.contains(key) ? QStringList{variant.varied.at(key)} : QStringList());
    }
    values.removeDuplicates();
    const bool numeric =
        std::ranges::all_of(values, [](const QString& value) { return parseNumber(value).has_value(); });
    Table table{
        .columns = {
            {"series"}, {.key = key, .texts = numeric ? QStringList() : values}, *column, {"low"}, {"high"}}};
    Table::Column& series = table.columns.front();
    const QStringList shown = variantNames(results, key);
    const Goal goal(results, instance);
    for (int index = 0; index < std::ssize(results.variants); ++index) {
        const Variant& variant = results.variants[index];
        const auto row = std::ranges::lower_bound(
            summary.rows, std::pair(1.0 * instance, 1.0 * index), {},
            [](const std::vector<double>& own) { return std::pair(own[0], own[1]); });
        if (!variant.varied.contains(key) || (!results.planned && results.runsOf(instance, index).empty())) {
            continue;
        }
        const QString& value = variant.varied.at(key);
        const QString name = variant.labelWithout(key);
        if (!series.texts.contains(name)) {
            series.texts << name;
            series.shownTexts << shown[index];
        }
        const auto [low, high] =
            summaryInterval(goal, results.runsOf(instance, index), *row, static_cast<SummaryColumn>(place));
        table.rows.push_back(
            {static_cast<double>(series.texts.indexOf(name)),
             numeric ? parseNumber(value).value_or(0) : static_cast<double>(values.indexOf(value)),
             (*row)[place], low, high});
    }
    std::ranges::sort(table.rows, {},
                      [](const std::vector<double>& row) { return std::pair(row[0], row[1]); });
    return table;
}

} // namespace evoscope
