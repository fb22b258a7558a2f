#include "widgets/solutions/tour_figure.h"

#include "core/base/tr.h"
#include "widgets/solutions/drawing.h"

namespace evoscope {
namespace {

bool crosses(const QLineF& line, const QRectF& box) {
    return std::ranges::any_of(
        std::array{QLineF(box.topLeft(), box.bottomRight()), QLineF(box.topRight(), box.bottomLeft())},
        [&line](const QLineF& diagonal) { return line.intersects(diagonal) == QLineF::BoundedIntersection; });
}

/// A name goes to the side of its city where the fewest lines and cities are in its way, and is left out if
/// it has no room.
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

} // namespace

Figure tourFigure(const Tsp& problem, const Solution& solution) {
    static constexpr Ink route{.colour = 0, .width = 1.6};
    Figure figure{.legend = {{{}, problem.isPath() ? Tr::tr("Path") : Tr::tr("Tour"), route},
                             {{}, Tr::tr("First city"), {.colour = 1, .dot = true}}}};
    if (problem.distances().points().empty()) {
        figure.legend.push_back(
            {{}, Tr::tr("The file has no coordinates: places only suggest the distances"), {.width = 0}});
    }
    QStringList names;
    for (int city = 0; city < problem.distances().cities() && problem.distances().cities() <= 60; ++city) {
        names << problem.nameOf(city);
    }
    figure.picture = [names, layout = problem.distances().layout(), tour = problem.encode(solution),
                      isPath = problem.isPath()](QPainter& painter, const QRectF& area,
                                                 const PlotTheme& theme) {
        const std::vector<QPointF> places = fitInto(layout, area.adjusted(24, 24, -24, -8));
        QList<QLineF> lines;
        for (const auto& [from, to] : edgesOfTour(tour, isPath)) {
            lines << QLineF(places[from], places[to]);
        }
        paintLines(painter, lines, route, theme);
        painter.setFont(theme.font());
        painter.setBrush(theme.text());
        painter.setPen(Qt::NoPen);
        for (int city = 0; city < std::ssize(places) && places.size() <= 1500; ++city) {
            painter.drawEllipse(places[city], places.size() > 200 ? 1.5 : 2.5,
                                places.size() > 200 ? 1.5 : 2.5);
        }
        painter.setPen(theme.shade(0.7));
        paintNames(painter, area, names, places, lines);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.colour(1));
        painter.drawEllipse(places[tour.front()], 4.5, 4.5);
    };
    return figure;
}

} // namespace evoscope
