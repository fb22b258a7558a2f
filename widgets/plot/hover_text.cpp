#include "widgets/plot/hover_text.h"

#include "core/base/numbers.h"

#include <QTextDocument>

namespace evoscope {
namespace {

QString hoverRow(const QString& name, const QColor& colour, const QString& value) {
    return QStringLiteral("<tr><td style='color:%1'>■</td><td style='white-space:pre'>%2&nbsp;&nbsp;</td>"
                          "<td style='white-space:pre'>%3</td></tr>")
        .arg(colour.name(), name.toHtmlEscaped(), value);
}

/// Empty if none lies at x.
QString hoverRowOfPoint(const Points& points, double x, const PlotTheme& theme) {
    const auto index = std::ranges::find(points.x, x) - points.x.begin();
    if (index == std::ssize(points.x)) {
        return {};
    }
    const double margin = points.margins[index];
    if (!points.marginsBelow.empty() && !std::isnan(margin)) {
        return hoverRow(points.name, theme.colour(points.ink.colour),
                        QStringLiteral("%1 (%2 … %3)")
                            .arg(displayNumber(points.y[index], 5),
                                 displayNumber(points.y[index] - points.marginsBelow[index], 4),
                                 displayNumber(points.y[index] + margin, 4)));
    }
    return hoverRow(points.name, theme.colour(points.ink.colour),
                    displayNumber(points.y[index], 4) +
                        (std::isnan(margin) ? QString() : " ± " + displayNumber(margin, 2)));
}

QString rasterHoverText(const Raster& raster, QPointF point) {
    const int row = qRound(point.y()) - raster.firstY;
    const bool inside =
        row >= 0 && row < raster.rows && point.x() >= raster.extent.from && point.x() <= raster.extent.to;
    return inside ? Qt::convertFromPlainText(raster.describe(point.x(), row), Qt::WhiteSpacePre) : QString();
}

} // namespace

std::size_t nearestIndex(std::span<const double> x, double wanted) {
    const auto index = static_cast<std::size_t>(std::ranges::lower_bound(x, wanted) - x.begin());
    return index == x.size() || (index > 0 && wanted - x[index - 1] < x[index] - wanted) ? index - 1 : index;
}

QString hoverText(const Figure& figure, const Subplot& panel, const Viewpoint& viewpoint,
                  const PlotTheme& theme, QPointF point) {
    if (panel.describe) {
        return Qt::convertFromPlainText(panel.describe(point), Qt::WhiteSpacePre);
    }
    if (panel.raster) {
        return rasterHoverText(*panel.raster, point);
    }
    // All values are read at the recorded x that is nearest to the pointer.
    double x = infinity;
    for (const Curve& curve : panel.curves) {
        const double candidate = curve.x.empty() ? infinity : curve.x[nearestIndex(curve.x, point.x())];
        x = std::abs(candidate - point.x()) < std::abs(x - point.x()) ? candidate : x;
    }
    const auto valueOf = [&](const Layer& layer, const std::vector<double>& values) {
        const bool shown =
            !layer.name.isEmpty() && viewpoint.shows(layer.tags) && !layer.x.empty() && x <= layer.x.back();
        return shown ? values[nearestIndex(layer.x, x)] : noValue;
    };
    QString rows;
    for (const Curve& curve : panel.curves) {
        if (const double value = valueOf(curve, curve.y); !std::isnan(value)) {
            rows += hoverRow(curve.name, theme.colour(curve.ink.colour), displayNumber(value, 5));
        }
    }
    for (const Points& points : panel.points) {
        rows += viewpoint.shows(points.tags) ? hoverRowOfPoint(points, x, theme) : QString();
    }
    for (const Band& band : panel.bands) {
        if (const double low = valueOf(band, band.low); !std::isnan(low)) {
            rows += hoverRow(band.name, theme.colour(band.ink.colour),
                             displayNumber(low, 4) + QStringLiteral(" … ") +
                                 displayNumber(valueOf(band, band.high), 4));
        }
    }
    for (const Rule& rule : panel.rules) {
        if (viewpoint.shows(rule.tags)) {
            rows += hoverRow(rule.name, theme.colour(rule.ink.colour), displayNumber(rule.at));
        }
    }
    return rows.isEmpty() || std::isinf(x) ? QString()
                                           : QStringLiteral("<b>%1 %2</b><table>%3</table>")
                                                 .arg(figure.x.title.toHtmlEscaped(), displayNumber(x), rows);
}

} // namespace evoscope
