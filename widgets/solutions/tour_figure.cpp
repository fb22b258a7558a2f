#include "widgets/solutions/tour_figure.h"

#include "core/base/tr.h"
#include "widgets/solutions/drawing.h"

namespace evoscope {
namespace {

/// A large map has room for all, and a small one for a few.
bool hasRoomForNames(const QRectF& area, double line, qsizetype count) {
    const double forEach = 16 * line * line;
    return area.height() > 16 * line ||
           area.width() * area.height() > forEach * static_cast<double>(std::max<qsizetype>(count, 10));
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
        // Names take no notice of the tour, or they would jump about as it changes.
        paintNames(painter, area,
                   hasRoomForNames(area, painter.fontMetrics().height(), names.size()) ? names
                                                                                       : QStringList(),
                   places, {});
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.colour(1));
        painter.drawEllipse(places[tour.front()], 4.5, 4.5);
    };
    return figure;
}

} // namespace evoscope
