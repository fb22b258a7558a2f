#include "widgets/solutions/graph_picture.h"

#include "widgets/instances/graph_layout.h"
#include "widgets/plot/fitted_text.h"
#include "widgets/solutions/drawing.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace evoscope {

GraphPicture GraphPicture::of(const Graph& graph) {
    return {placesOf(graph), graph.edges(), std::vector(graph.vertices(), Ink::neutral),
            std::vector<bool>(graph.edges().size())};
}

double GraphPicture::radiusIn(const QRectF& area, const PlotTheme& theme) const {
    const double room =
        std::min(area.width(), area.height()) / std::sqrt(static_cast<double>(places.size() + 1));
    return std::clamp(0.17 * room, 2.0, 0.85 * QFontMetricsF(theme.font()).height());
}

void GraphPicture::paint(QPainter& painter, const QRectF& area, const PlotTheme& theme) const {
    const double radius = radiusIn(area, theme);
    paintAt(painter, fitInto(places, area.adjusted(radius + 2, radius + 2, -radius - 2, -radius - 2)), radius,
            theme);
}

void GraphPicture::paintAt(QPainter& painter, const std::vector<QPointF>& pixels, double radius,
                           const PlotTheme& theme) const {
    QList<QLineF> plain;
    QList<QLineF> bold;
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const QLineF line(pixels[edges[edge].first], pixels[edges[edge].second]);
        if (marked[edge]) {
            bold << line;
        } else {
            plain << line;
        }
    }
    // The more lines there are, the fainter is each.
    painter.setOpacity(std::clamp(5 / std::sqrt(static_cast<double>(edges.size()) + 1), 0.04, 0.7));
    paintLines(painter, plain, {.width = 1}, theme);
    painter.setOpacity(std::clamp(10 / std::sqrt(static_cast<double>(bold.size()) + 1), 0.3, 1.0));
    paintLines(painter, bold, markedInk, theme);
    painter.setOpacity(1);
    const double scale = std::min(1.0, 1.45 * radius / QFontMetricsF(theme.font()).height());
    painter.setFont(scaledFont(theme.font(), scale));
    for (const bool coloured : {false, true}) {
        for (std::size_t vertex = 0; vertex < pixels.size(); ++vertex) {
            if ((colours[vertex] != Ink::neutral) != coloured) {
                continue;
            }
            const QRectF disc(pixels[vertex] - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
            painter.setPen(theme.background());
            painter.setBrush(coloured ? theme.colour(colours[vertex]) : theme.shade(0.2));
            painter.drawEllipse(disc);
            if (scale > 0.6) {
                paintIfItFits(painter, disc, QString::number(vertex + 1),
                              coloured ? theme.background() : theme.text());
            }
        }
    }
}

} // namespace evoscope
