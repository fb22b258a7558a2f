#include "widgets/batch/sweep_figures.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/sweep_tables.h"
#include "core/experiment/batch/variant_names.h"
#include "core/experiment/setup/titles.h"
#include "widgets/batch/variant_layers.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace evoscope {
namespace {

constexpr qsizetype mostHeatPanels = 12;

QStringList labelsOfValues(const Parameter& setting, QStringList values) {
    for (QString& value : values) {
        value = labelOfValue(setting, value, value);
    }
    return values;
}

QString titleOfMeasure(const InstanceRecord& instance, const Table::Column& column) {
    return QStringList{"best", "mean", "deviation"}.contains(column.key)
               ? Tr::tr("%1: %2").arg(instance.objectiveName, column.label.toLower())
               : column.label;
}

/// Whether most of some positive values would crowd at the foot of a linear scale.
bool spreadsByFactors(const std::set<double>& values) {
    if (values.size() < 3 || *values.begin() <= 0) {
        return false;
    }
    const double median = *std::next(values.begin(), (std::ssize(values) - 1) / 2);
    return *values.rbegin() >= 16 * *values.begin() && *values.rbegin() >= 4 * median;
}

/// Gives the rows their places on it.
Axis placeOnSettingAxis(Table& table, const Parameter& setting, double n) {
    const QStringList& texts = table.columns[1].texts;
    const SettingAxis own = SettingAxis::of(texts, n);
    if (!texts.isEmpty() && own.places.empty()) {
        return categoryAxis(setting.label, labelsOfValues(setting, texts), 0.3);
    }
    std::set<double> places;
    for (std::vector<double>& row : table.rows) {
        row[1] = texts.isEmpty() ? row[1] : own.places[static_cast<std::size_t>(row[1])];
        places.insert(row[1]);
    }
    std::ranges::sort(table.rows, {},
                      [](const std::vector<double>& row) { return std::pair(row[0], row[1]); });
    Axis axis{.title = setting.label,
              .wholeNumbers =
                  std::ranges::all_of(places, [](double place) { return place == std::trunc(place); }),
              .allowsLog = true,
              .prefersLog = spreadsByFactors(places)};
    if (!own.unit.isEmpty()) {
        axis.tickLabel = [unit = own.unit](double factor) {
            return displayNumber(factor, 6) + (factor == 0 ? QString() : unit);
        };
    }
    return axis;
}

/// Dots with their intervals, joined by a line.
void addSweepSeries(Subplot& panel, const Table& table, Layer layer, int series) {
    const std::vector<double> values = columnOfVariant(table, series, 2);
    const std::vector<double> lows = columnOfVariant(table, series, 3);
    const std::vector<double> highs = columnOfVariant(table, series, 4);
    Points points{
        {layer.name, {.colour = layer.ink.colour, .dot = true, .shape = layer.ink.shape}, layer.tags}};
    for (std::size_t index = 0; index < values.size(); ++index) {
        points.add(layer.x[index], values[index], highs[index] - values[index]);
        points.marginsBelow.resize(points.x.size(), values[index] - lows[index]);
    }
    layer.name.clear();
    layer.ink.width = joiningWidth;
    panel.curves.push_back({layer, values});
    panel.points.push_back(std::move(points));
}

/// Turns the values of a measure into colours and short texts.
class HeatScale {
public:
    explicit HeatScale(const std::set<double>& values)
        : isLogarithmic_(spreadsByFactors(values)), least_(*values.begin()), greatest_(*values.rbegin()) {}

    /// From 0 to 1.
    double heatOf(double value) const {
        if (least_ == greatest_) {
            return std::isnan(value) ? noValue : 0.5;
        }
        return isLogarithmic_ ? std::log(value / least_) / std::log(greatest_ / least_)
                              : (value - least_) / (greatest_ - least_);
    }

    /// On a linear scale all have the same decimals: enough for three digits of the range.
    QString textOf(double value) const {
        if (std::isnan(value)) {
            return QStringLiteral("–");
        }
        if (isLogarithmic_ || least_ == greatest_) {
            return displayNumber(value, isLogarithmic_ ? 3 : 6);
        }
        const double decimals = std::clamp(2 - std::floor(std::log10(2 * (greatest_ - least_))), 0.0, 12.0);
        return QLocale().toString(value, 'f', static_cast<int>(decimals));
    }

    QStringList labels() const {
        const double middle =
            isLogarithmic_ ? std::sqrt(least_) * std::sqrt(greatest_) : std::midpoint(least_, greatest_);
        return {textOf(least_), textOf(middle), textOf(greatest_)};
    }

private:
    bool isLogarithmic_;
    double least_;
    double greatest_;
};

/// Of one series of a gridTable().
Raster heatRaster(const Table& table, int series, const HeatScale& scale, const Figure& figure) {
    Raster raster{.rows = static_cast<int>(table.columns[2].texts.size()),
                  .firstY = 0,
                  .extent = figure.x.range.value_or(Interval()),
                  .scaleLabels = scale.labels()};
    std::map<std::pair<long, long>, double> cells;
    for (const std::vector<double>& row : table.rows) {
        if (row[0] == series) {
            cells[{std::lround(row[1]), std::lround(row[2])}] = row[3];
            raster.framed = row[4] == 1 ? QPointF(row[1], row[2]).toPoint() : raster.framed;
        }
    }
    const auto valueAt = [cells](double x, int row) {
        const auto cell = cells.find({std::lround(x), row});
        return cell == cells.end() ? noValue : cell->second;
    };
    raster.column = [valueAt, scale](double x, std::span<double> heats) {
        for (int row = 0; row < std::ssize(heats); ++row) {
            heats[row] = scale.heatOf(valueAt(x, row));
        }
    };
    raster.cellText = [valueAt, scale](int x, int row) { return scale.textOf(valueAt(x, row)); };
    raster.describe = [valueAt, scale, across = figure.x, up = figure.y,
                       name = table.columns[3].label](double x, int row) {
        return QStringList{Tr::tr("%1: %2").arg(across.title, across.tickLabel(x)),
                           Tr::tr("%1: %2").arg(up.title, up.tickLabel(row)),
                           Tr::tr("%1: %2").arg(name, scale.textOf(valueAt(x, row)))}
            .join(u'\n');
    };
    return raster;
}

} // namespace

BatchFigure sweepFigure(const BatchResults& results, int instance, const QString& measure,
                        const QString& key) {
    const Table table = sweepTable(results, instance, measure, key);
    const Table::Column& column = table.columns[2];
    BatchFigure plot{.table = table, .note = column.help.isEmpty() ? QString() : column.help + u'.'};
    plot.figure.x =
        placeOnSettingAxis(plot.table, variedParameter(results, key), results.instances[instance].size);
    plot.figure.y = {.title = titleOfMeasure(results.instances[instance], column), .allowsLog = true};
    drawVariants(plot, {}, [&plot](Subplot& panel, const Layer& layer, int series) {
        addSweepSeries(panel, plot.table, layer, series);
    });
    for (LegendEntry& entry : plot.figure.legend) {
        entry.ink.dot = entry.ink.joined = true;
    }
    if (std::ranges::any_of(table.rows, [](const std::vector<double>& row) { return !std::isnan(row[3]); })) {
        plot.figure.legend.push_back({{}, Tr::tr("Bars: 95% confidence"), {.width = 0}});
    }
    plot.table = table;
    return plot;
}

BatchFigure heatMapFigure(const BatchResults& results, int instance, const QString& measure,
                          const QString& across, const QString& up) {
    BatchFigure plot{.table = gridTable(results, instance, measure, across, up)};
    const Table& table = plot.table;
    std::set<double> values;
    for (const std::vector<double>& row : table.rows) {
        if (std::isfinite(row[3])) {
            values.insert(row[3]);
        }
    }
    if (values.empty()) {
        plot.figure.emptyReason = Tr::tr("No runs with both of these settings have this measure.");
        return plot;
    }
    const auto axisOf = [&results](const Table::Column& column) {
        const Parameter setting = variedParameter(results, column.key);
        return categoryAxis(setting.label, labelsOfValues(setting, column.texts), 0.5);
    };
    Figure& figure = plot.figure;
    figure.x = axisOf(table.columns[1]);
    figure.y = axisOf(table.columns[2]);
    const HeatScale scale(values);
    const std::vector<double>& best =
        std::ranges::max(table.rows, {}, [](const std::vector<double>& row) { return row[4]; });
    const QStringList& names = table.columns[0].texts;
    // If not all panels are drawn, the one with the best cell is among those that are.
    const auto first = static_cast<int>(std::max(0.0, best[0] + 1 - mostHeatPanels));
    for (int series = first; series < std::min(names.size(), first + mostHeatPanels); ++series) {
        Raster raster = heatRaster(table, series, scale, figure);
        raster.scaleTitle = titleOfMeasure(results.instances[instance], table.columns[3]);
        figure.panels.push_back(
            {.title = names.size() > 1 ? names[series] : QString(), .raster = std::move(raster)});
    }
    plot.note =
        Tr::tr("The frame marks the best cell, %1, at %2 and %3. The tests tell which others may be as good.")
            .arg(scale.textOf(best[3]), figure.x.tickLabel(best[1]), figure.y.tickLabel(best[2]));
    if (names.size() > mostHeatPanels) {
        plot.note += u' ' + Tr::tr("Only %1 panels are drawn; the CSV has all.").arg(mostHeatPanels);
    }
    return plot;
}

} // namespace evoscope
