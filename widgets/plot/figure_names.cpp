#include "widgets/plot/figure_names.h"

#include <cmath>

namespace evoscope {
namespace {

/// What joins a name to the formula after it.
constexpr QStringView beforeFormula = u": ";

void visitCategories(Axis& axis, const std::function<void(QString&)>& visit) {
    if (!axis.ticksAll || !axis.tickLabel || !axis.range) {
        return;
    }
    const auto first = static_cast<int>(std::ceil(axis.range->from));
    QStringList labels;
    for (int place = first; place <= axis.range->to; ++place) {
        visit(labels.emplace_back(axis.tickLabel(place)));
    }
    axis.tickLabel = [labels, first](double place) { return labels.value(std::lround(place) - first); };
}

void visitLegendEntry(LegendEntry& entry, const std::function<void(QString&)>& visit) {
    const QString ending = beforeFormula.toString() + entry.formula;
    if (!entry.formula.isEmpty() && entry.label.endsWith(ending)) {
        entry.label.chop(ending.size());
        visit(entry.label);
        entry.label += ending;
        return;
    }
    visit(entry.label);
    if (!entry.formula.isEmpty()) {
        entry.formula = entry.label;
    }
}

void visitNames(Figure& figure, const std::function<void(QString&)>& visit) {
    for (LegendEntry& entry : figure.legend) {
        visitLegendEntry(entry, visit);
    }
    if (figure.pictureWith) {
        std::ranges::for_each(figure.pictureNames, visit);
        figure.picture = figure.pictureWith(figure.pictureNames);
    }
    for (Subplot& panel : figure.panels) {
        visit(panel.title);
        if (panel.raster) {
            visit(panel.raster->scaleTitle);
        }
    }
    for (Axis* axis : {&figure.y, &figure.x}) {
        visit(axis->title);
        visitCategories(*axis, visit);
    }
    visit(figure.title);
}

} // namespace

QStringList namesIn(const Figure& figure) {
    Figure copy = figure;
    QStringList names;
    visitNames(copy, [&names](const QString& name) { names << name; });
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

Figure renamed(Figure figure, const std::map<QString, QString>& names) {
    visitNames(figure, [&names](QString& name) {
        if (const auto own = names.find(name); own != names.end() && !own->second.isEmpty()) {
            name = own->second;
        }
    });
    return figure;
}

} // namespace evoscope
