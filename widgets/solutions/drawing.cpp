#include "widgets/solutions/drawing.h"

#include "widgets/plot/fitted_text.h"

#include <QPolygonF>

#include <algorithm>
#include <array>

namespace evoscope {

namespace {

bool crosses(const QLineF& line, const QRectF& box) {
    return std::ranges::any_of(
        std::array{QLineF(box.topLeft(), box.bottomRight()), QLineF(box.topRight(), box.bottomLeft())},
        [&line](const QLineF& diagonal) { return line.intersects(diagonal) == QLineF::BoundedIntersection; });
}

} // namespace

void paintNames(QPainter& painter, const QRectF& area, const QStringList& names,
                const std::vector<QPointF>& places, const QList<QLineF>& lines) {
    QRegion taken;
    for (int city = 0; city < names.size(); ++city) {
        const QString name =
            painter.fontMetrics().elidedText(names[city], Qt::ElideRight, static_cast<int>(area.width() / 3));
        const QRectF ink = painter.fontMetrics().tightBoundingRect(name);
        std::optional<QRectF> best;
        std::ptrdiff_t fewest = PTRDIFF_MAX;
        for (const QPointF side :
             {QPointF(1, -1), {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}}) {
            QRectF box = ink;
            box.moveCenter(places[city] +
                           QPointF(side.x() * (5 + (ink.width() / 2)), side.y() * (5 + (ink.height() / 2))));
            const auto isTooNear = [&](const QPointF& place) {
                return &place != &places[city] && box.adjusted(-7, -7, 7, 7).contains(place);
            };
            const auto crossings =
                std::ranges::count_if(lines, [&box](const QLineF& line) { return crosses(line, box); }) +
                (2 * std::ranges::count_if(places, isTooNear));
            if (crossings < fewest && area.contains(box) && !taken.intersects(box.toRect())) {
                best = box;
                fewest = crossings;
            }
        }
        if (best) {
            taken += best->toRect().adjusted(-2, -2, 2, 2);
            painter.drawText(best->topLeft() - ink.topLeft(), name);
        }
    }
}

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
