#include "core/experiment/analysis/sweep_tables.h"

#include "core/base/formula.h"
#include "core/base/numbers.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/analysis/comparisons.h"
#include "core/experiment/batch/variant_names.h"

#include <algorithm>
#include <cmath>

namespace evoscope {
namespace {

QStringList variedValues(const BatchResults& results, const QString& key) {
    QStringList values;
    for (const Variant& variant : results.variants) {
        if (variant.varied.contains(key)) {
            values << variant.varied.at(key);
        }
    }
    values.removeDuplicates();
    return values;
}

QStringList ascendingValues(const BatchResults& results, int instance, const QString& key) {
    const QStringList values = variedValues(results, key);
    const SettingAxis axis = SettingAxis::of(values, results.instances[instance].size);
    QStringList sorted = values;
    if (!axis.places.empty()) {
        std::ranges::stable_sort(sorted, {},
                                 [&](const QString& value) { return axis.places[values.indexOf(value)]; });
    }
    return sorted;
}

/// What tells a variant from the others, but for two settings.
QString nameBesides(const BatchResults& results, const Variant& variant, const QStringList& keys) {
    QStringList parts;
    if (std::ranges::count(results.variants, variant.family, &Variant::family) <
        std::ssize(results.variants)) {
        parts << variant.family;
    }
    for (const auto& [key, value] : variant.varied) {
        if (!keys.contains(key)) {
            parts << key + u'=' + value;
        }
    }
    return parts.join(u", ");
}

/// For each instance, whether several variants always reach its goal, and have times that tell them apart.
std::vector<bool> tiesInValues(const BatchResults& results) {
    std::vector<int> sure(results.instances.size());
    for (const std::vector<double>& row : summaryTable(results).rows) {
        sure[static_cast<std::size_t>(row[0])] += valueIn(row, SummaryColumn::Success) == 1 ? 1 : 0;
    }
    const bool hasTimes = results.allTell(fairCost(results));
    std::vector<bool> ties;
    std::ranges::transform(sure, std::back_inserter(ties),
                           [hasTimes](int count) { return hasTimes && count > 1; });
    return ties;
}

std::optional<double> settingValue(const QString& text, double n) {
    if (const std::optional<double> number = parseNumber(text)) {
        return number;
    }
    return looksLikeFormula(text) ? valueInN(text, n) : std::nullopt;
}

} // namespace

SettingAxis SettingAxis::of(const QStringList& values, double n) {
    const auto placesAt = [&values](double size, double power) {
        std::vector<double> places;
        for (const QString& value : values) {
            places.push_back(settingValue(value, size).value_or(noValue) / std::pow(size, power));
        }
        return places;
    };
    // Dividing by a power of two is exact, so a multiple has the same factor at both sizes.
    for (const auto& [unit, power] : {std::pair("", 0), {"/n", -1}, {"n", 1}}) {
        if (const std::vector<double> factors = placesAt(64, power); factors == placesAt(1024, power)) {
            return {factors, unit};
        }
    }
    const std::vector<double> places = placesAt(n, 0);
    return std::ranges::all_of(places, [](double place) { return std::isfinite(place); })
               ? SettingAxis{places}
               : SettingAxis();
}

Table sweepTable(const BatchResults& results, int instance, const QString& measure, const QString& key) {
    const Table summary = summaryTable(results);
    const auto column = std::ranges::find(summary.columns, measure, &Table::Column::key);
    const auto place = column - summary.columns.begin();
    const QStringList values = variedValues(results, key);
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

Table gridTable(const BatchResults& results, int instance, const QString& measure, const QString& first,
                const QString& second) {
    const Table summary = summaryTable(results);
    const auto column = std::ranges::find(summary.columns, measure, &Table::Column::key);
    const auto place = static_cast<SummaryColumn>(column - summary.columns.begin());
    Table table{.columns = {{"series"},
                            {.key = first, .texts = ascendingValues(results, instance, first)},
                            {.key = second, .texts = ascendingValues(results, instance, second)},
                            *column,
                            {"best"}}};
    const bool isObjective = place == SummaryColumn::Best || place == SummaryColumn::Mean;
    const bool wantsMore = isObjective ? !results.instances[instance].minimise
                                       : place == SummaryColumn::Success || place == SummaryColumn::Feasible;
    // Ties go to the variant that the tests take as the best.
    const int favourite = bestVariant(results, instance, "objective");
    std::vector<std::pair<double, bool>> losses;
    for (const std::vector<double>& row : summary.rows) {
        const Variant& variant = results.variants[static_cast<std::size_t>(row[1])];
        if (row[0] != instance || !variant.varied.contains(first) || !variant.varied.contains(second)) {
            continue;
        }
        const QString name = nameBesides(results, variant, {first, second});
        if (!table.columns[0].texts.contains(name)) {
            table.columns[0].texts << name;
        }
        const auto placeOf = [&table](std::size_t index, const QString& text) {
            return static_cast<double>(table.columns[index].texts.indexOf(text));
        };
        const double value = valueIn(row, place);
        table.rows.push_back({placeOf(0, name), placeOf(1, variant.varied.at(first)),
                              placeOf(2, variant.varied.at(second)), value, 0});
        losses.emplace_back(std::fmin(wantsMore ? -value : value, infinity), row[1] != favourite);
    }
    if (const auto best = std::ranges::min_element(losses); best != losses.end() && best->first < infinity) {
        table.rows[best - losses.begin()].back() = 1;
    }
    return table;
}

QString tellingMeasure(const BatchResults& results, int instance) {
    if (!tiesInValues(results)[instance]) {
        return "mean";
    }
    return fairCost(results) == &CurvePoint::seconds ? "ert_seconds" : "ert_evaluations";
}

Table tellingRanks(const BatchResults& results, const QString& measure) {
    return ranksTable(results, measure == u"objective" ? tellingComparison(results) : measure);
}

QString tellingComparison(const BatchResults& results) {
    if (2 * std::ranges::count(tiesInValues(results), true) <= std::ssize(results.instances)) {
        return "objective";
    }
    return fairCost(results) == &CurvePoint::seconds ? "seconds" : "evaluations";
}

} // namespace evoscope
