#include "widgets/batch/variant_layers.h"

#include "core/base/tr.h"

#include <cmath>
#include <utility>

namespace evoscope {

std::vector<double> columnOfVariant(const Table& table, int variant, std::size_t column) {
    std::vector<double> values;
    for (const std::vector<double>& row : table.rows) {
        if (row.front() == variant) {
            values.push_back(row[column]);
        }
    }
    return values;
}

void drawVariants(BatchFigure& plot, const Items& styles,
                  const std::function<void(Subplot&, const Layer&, int variant)>& draw) {
    const QStringList& names = plot.table.columns.front().textsToShow();
    Subplot panel;
    for (int variant = 0; variant < names.size() && plot.figure.legend.size() < mostSeries; ++variant) {
        if (const Layer layer{names[variant],
                              inkOfSeries(variant < std::ssize(styles) ? styles[variant] : variant),
                              {QString::number(variant)},
                              columnOfVariant(plot.table, variant, 1)};
            !layer.x.empty()) {
            draw(panel, layer, variant);
            plot.figure.legend.push_back({layer.tags.front(), layer.name, layer.ink});
        }
    }
    if (plot.figure.legend.size() == mostSeries && std::cmp_greater(names.size(), mostSeries)) {
        plot.note += u' ' + Tr::tr("Only the first %1 are drawn; the CSV has all.").arg(mostSeries);
    }
    if (!plot.figure.legend.empty()) {
        plot.figure.panels.push_back(std::move(panel));
    }
}

Axis categoryAxis(const QString& title, const QStringList& names, double margin) {
    return {.title = title,
            .range = Interval{-margin, static_cast<double>(names.size()) - 1 + margin},
            .wholeNumbers = true,
            .tickLabel = [names](double place) { return names.value(std::lround(place)); },
            .ticksAll = true};
}

} // namespace evoscope
