#include "widgets/solutions/drawing.h"

#include "widgets/plot/fitted_text.h"

#include <QPolygonF>

#include <algorithm>

namespace evoscope {

std::vector<QPointF> fitInto(std::vector<QPointF> points, const QRectF& area) {
    const QRectF box = QPolygonF(QList<QPointF>(points.begin(), points.end())).boundingRect();
    const double scale =
        std::min(area.width() / std::max(box.width(), 1e-9), area.height() / std::max(box.height(), 1e-9));
    for (QPointF& point : points) {
        point = area.center() + scale * QPointF(point.x() - box.center().x(), box.center().y() - point.y());
    }
    return points;
}

QRectF paintHeading(QPainter& painter, const QRectF& area, const QString& text, const PlotTheme& theme) {
    painter.setFont(theme.font());
    painter.setPen(theme.text());
    FittedText(text, theme.font(), area.width(), 1)
        .paint(painter, {area.center().x(), area.top() + (painter.fontMetrics().height() / 2.0)});
    return area.adjusted(0, painter.fontMetrics().height() + 4, 0, 0);
}

void paintIfItFits(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour) {
    const QFontMetrics metrics = painter.fontMetrics();
    if (box.height() >= metrics.ascent() && box.width() >= metrics.horizontalAdvance(text) + 2) {
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    } else if (text.contains(u' ') &&
               box.contains(painter.boundingRect(box, Qt::AlignCenter | Qt::TextWordWrap, text))) {
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter | Qt::TextWordWrap, text);
    }
}

void paintLines(QPainter& painter, const QList<QLineF>& lines, Ink ink, const PlotTheme& theme) {
    ink.width = lines.size() > 1500 ? 1 : ink.width;
    QPen pen = theme.pen(ink);
    pen.setCosmetic(lines.size() > 1500);
    painter.setPen(pen);
    painter.drawLines(lines);
}

std::vector<std::pair<int, int>> edgesOfTour(const Items& tour, bool isPath) {
    std::vector<std::pair<int, int>> edges;
    for (std::size_t at = isPath ? 1 : 0; at < tour.size(); ++at) {
        edges.emplace_back(tour[(at + tour.size() - 1) % tour.size()], tour[at]);
    }
    return edges;
}

} // namespace evoscope
