#include "widgets/batch/variant_layers.h"

#include "core/base/tr.h"
#include "widgets/plot/figure_names.h"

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

void nameByValues(Figure& figure, const QStringList& names) {
    constexpr qsizetype mostInFull = 6;
    if (names.size() <= mostInFull) {
        return;
    }
    QStringList heading;
    std::map<QString, QString> shorter;
    for (const QString& name : names) {
        QStringList labels;
        QStringList values;
        for (const QString& part : name.split(QStringLiteral(", "))) {
            labels << part.section(u' ', 0, -2);
            values << part.section(u' ', -1);
        }
        const bool hasNumbers = std::ranges::all_of(
            values, [](const QString& value) { return !value.isEmpty() && value.front().isDigit(); });
        if (!hasNumbers || labels.size() < 2 || labels.contains(QString()) ||
            (!heading.isEmpty() && labels != heading)) {
            return;
        }
        heading = labels;
        shorter[name] = values.join(u", ");
    }
    figure = renamed(std::move(figure), shorter);
    if (figure.y.ticksAll) {
        figure.y.title = heading.join(u", ");
    } else if (!figure.legend.empty()) {
        // With a colour, it stays beside the series where a legend is split.
        figure.legend.insert(figure.legend.begin(),
                             {{}, heading.join(u", ") + u':', {.colour = 0, .width = 0}});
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
