#include "widgets/plot/marker.h"

#include "core/base/numbers.h"
#include "widgets/plot/hover_text.h"

#include <QPainter>

#include <cmath>

namespace evoscope {

namespace {

void veilFrom(double across, QPainter& painter, const FigureScene& scene, const Subplot& panel,
              const QRectF& area, const ViewedFigure& viewed, const PlotTheme& colours) {
    painter.fillRect(QRectF(QPointF(across, area.top() - 2), area.bottomRight() + QPointF(2, -1)),
                     colours.background());
    // What is to be reached is known from the start.
    for (const Rule& rule : panel.rules) {
        if (const double up = scene.vertical().fractionOf(rule.at);
            !rule.upright && up >= 0 && up <= 1 && viewed.viewpoint.shows(rule.tags)) {
            painter.setPen(colours.pen(rule.ink));
            painter.drawLine(QLineF(across, area.bottom() - (up * area.height()), area.right(),
                                    area.bottom() - (up * area.height())));
        }
    }
}

/// A line at x, and on each main curve a dot with its value.
void paintMarkerIn(QPainter& painter, const FigureScene& scene, const Subplot& panel, const QRectF& area,
                   const ViewedFigure& viewed, const PlotTheme& colours) {
    const double x = viewed.marker.value_or(noValue);
    const double fraction = scene.horizontal().fractionOf(x);
    if (fraction < 0 || fraction > 1) {
        return;
    }
    const double across = area.left() + (fraction * area.width());
    if (viewed.veilsFuture) {
        veilFrom(across, painter, scene, panel, area, viewed, colours);
    }
    painter.setFont(colours.font());
    painter.setPen(QPen(panel.raster ? QColor(Qt::white) : colours.shade(0.7), 1));
    painter.drawLine(QLineF(across, area.top(), across, area.bottom()));
    QRegion taken;
    for (const Curve& curve : panel.curves) {
        if (!curve.isMain() || !viewed.viewpoint.shows(curve.tags) || curve.x.empty() || x > curve.x.back()) {
            continue;
        }
        const double value = curve.y[nearestIndex(curve.x, x)];
        const double height = scene.vertical().fractionOf(value);
        if (std::isnan(value) || height < 0 || height > 1) {
            continue;
        }
        const QPointF dot(across, area.bottom() - (height * area.height()));
        painter.setPen(QPen(colours.background(), 1.5));
        painter.setBrush(colours.colour(curve.ink.colour));
        painter.drawEllipse(dot, 4.5, 4.5);
        const QString text = displayNumber(value, value < 1 ? 2 : 4);
        QRectF label({}, QSizeF(painter.fontMetrics().size(0, text)) + QSizeF(6, 0));
        const QPointF aside((fraction < 0.8 ? 1 : -1) * (label.width() / 2 + 8), 0);
        label.moveCenter(dot + aside);
        if (taken.intersects(label.toRect())) {
            label.moveCenter(dot - aside);
        }
        if (!taken.intersects(label.toRect()) && label.left() >= area.left()) {
            taken += label.toRect();
            painter.setBrush(colours.background());
            painter.setPen(colours.colour(curve.ink.colour));
            painter.drawRoundedRect(label, 3, 3);
            painter.setPen(colours.text());
            painter.drawText(label, Qt::AlignCenter, text);
        }
    }
}

} // namespace

void paintMarker(QPainter& painter, const FigureScene& scene, const ViewedFigure& viewed,
                 const PlotTheme& theme) {
    const std::vector<QRectF>& areas = scene.dataAreas();
    for (std::size_t panel = 0; viewed.marker && panel < std::min(areas.size(), viewed.figure.panels.size());
         ++panel) {
        paintMarkerIn(painter, scene, viewed.figure.panels[panel], areas[panel], viewed, theme);
    }
}

} // namespace evoscope
