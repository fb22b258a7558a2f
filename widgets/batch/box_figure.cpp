#include "widgets/batch/box_figure.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/experiment/analysis/batch_curves.h"
#include "widgets/batch/variant_layers.h"

#include <cmath>

namespace evoscope {
namespace {

/// `values` are the least, the three quartiles and the greatest.
void addBox(Subplot& panel, int colour, double height, std::span<const double> values) {
    constexpr double half = 0.3;
    const auto upright = [height](double x, double reach) {
        return QLineF(x, height - reach, x, height + reach);
    };
    const Ink line{.colour = colour, .width = 1.2};
    for (const std::size_t from : {0, 3}) {
        panel.curves.push_back({{{}, line, {}, {values[from], values[from + 1]}}, {height, height}});
    }
    panel.bands.push_back({{{}, {.colour = colour, .width = 0, .fill = 0.3}, {}, {values[1], values[3]}},
                           {height - half, height - half},
                           {height + half, height + half}});
    panel.links.push_back(
        {line,
         {},
         {upright(values[0], half / 2), upright(values[1], half), upright(values[3], half),
          upright(values[4], half / 2), QLineF(values[1], height - half, values[3], height - half),
          QLineF(values[1], height + half, values[3], height + half)}});
    panel.links.push_back({{.colour = colour, .width = 3}, {}, {upright(values[2], half)}});
}

} // namespace

BatchFigure boxFigure(const BatchResults& results, int instance, const Items& styles) {
    BatchFigure plot{.table = finalQuartiles(results, instance),
                     .note = Tr::tr("The final values of the feasible runs: the box holds the middle half, "
                                    "with a line at the median, and the whiskers reach the extremes.")};
    const std::vector<std::vector<double>>& rows = plot.table.rows;
    const std::size_t count = std::min(rows.size(), mostSeries);
    // From the foot of the axis, where the last of them stands.
    QStringList names;
    QStringList hints;
    drawVariants(plot, styles, [&](Subplot& panel, const Layer& layer, int /*variant*/) {
        const std::span<const double> values = std::span(rows[names.size()]).subspan(1);
        names.prepend(layer.name);
        hints.prepend(
            layer.name + u'\n' +
            Tr::tr("Median %1, from %2 to %3")
                .arg(displayNumber(values[2], 6), displayNumber(values[0], 6), displayNumber(values[4], 6)));
        addBox(panel, layer.ink.colour, static_cast<double>(count - names.size()), values);
        panel.describe = [hints](QPointF point) { return hints.value(std::lround(point.y())); };
    });
    plot.figure.legend.clear();
    plot.figure.x = {.title = results.instances[instance].objectiveName, .allowsLog = true};
    plot.figure.y = categoryAxis({}, names, 0.55);
    return plot;
}

} // namespace evoscope
