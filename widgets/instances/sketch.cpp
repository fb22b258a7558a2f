#include "widgets/instances/sketch.h"

#include "core/base/numbers.h"
#include "widgets/plot/fitted_text.h"
#include "widgets/solutions/drawing.h"

#include <QImage>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace evoscope {
namespace {

void paintDots(QPainter& painter, const std::vector<QPointF>& places, const QRectF& area, double largest,
               const PlotTheme& theme) {
    const double room = std::sqrt(area.width() * area.height() / static_cast<double>(places.size() + 1));
    const double radius = std::clamp(0.13 * room, 0.9, largest);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.colour(0));
    for (const QPointF& place : places) {
        painter.drawEllipse(place, radius, radius);
    }
}

/// Returns where the points are.
std::vector<QPointF> paintMap(QPainter& painter, const QRectF& area, const Sketch& sketch,
                              const PlotTheme& theme) {
    std::vector<QPointF> places = fitInto(sketch.points, area);
    QList<QLineF> lines;
    for (const auto& [from, to] : sketch.links) {
        lines << QLineF(places[from], places[to]);
    }
    painter.setOpacity(
        std::clamp(0.35 * std::sqrt(area.height() / static_cast<double>(lines.size() + 1)), 0.08, 0.7));
    paintLines(painter, lines, {.width = 1}, theme);
    painter.setOpacity(1);
    paintDots(painter, places, area, 5, theme);
    painter.setBrush(theme.shade(0.25));
    for (std::size_t point = 0; sketch.marksPoints && area.height() > 100 && point < sketch.example.size();
         ++point) {
        if (sketch.example[point] == 0) {
            painter.drawEllipse(places[point], 5.2, 5.2);
        }
    }
    return places;
}

/// The values at the ends of both axes.
QRectF extentOf(const Sketch& sketch) {
    if (sketch.form == Sketch::Form::Matrix) {
        return {QPointF(1, sketch.size.height()), QPointF(sketch.size.width(), 1)};
    }
    QRectF box = QPolygonF(QList<QPointF>(sketch.points.begin(), sketch.points.end())).boundingRect();
    if (sketch.form == Sketch::Form::Bars) {
        box.setTop(0);
    }
    return box;
}

void paintBetweenAxes(QPainter& painter, const QRectF& area, const Sketch& sketch, const PlotTheme& theme) {
    const QRectF box = extentOf(sketch);
    const auto count = static_cast<double>(sketch.points.size());
    const double inset = sketch.form == Sketch::Form::Bars ? area.width() / (2 * count) : 0;
    const auto share = [](double part, double whole) { return whole > 0 ? part / whole : 0.5; };
    std::vector<QPointF> places;
    for (const QPointF& point : sketch.points) {
        places.emplace_back(area.left() + inset +
                                ((area.width() - (2 * inset)) * share(point.x() - box.left(), box.width())),
                            area.bottom() - (area.height() * share(point.y() - box.top(), box.height())));
    }
    if (sketch.form == Sketch::Form::Scatter) {
        paintDots(painter, places, area, 3.5, theme);
        return;
    }
    for (const QPointF& place : places) {
        painter.fillRect(
            QRectF(place - QPointF(0.8 * inset, 0), QPointF(place.x() + (0.8 * inset), area.bottom())),
            theme.colour(0));
    }
}

void paintMatrix(QPainter& painter, const QRectF& area, const Sketch& sketch, const PlotTheme& theme) {
    QImage image(sketch.cells(), QImage::Format_ARGB32);
    auto shade = sketch.shades.begin();
    for (int row = 0; row < image.height(); ++row) {
        for (int column = 0; column < image.width(); ++column) {
            QColor colour = theme.colour(0);
            colour.setAlphaF(static_cast<float>(0.04 + (0.96 * *shade++)));
            image.setPixelColor(column, row, colour);
        }
    }
    // Enlarged here, as viewers of SVG and PDF would blur the cells.
    const bool shrinks = area.width() < image.width() || area.height() < image.height();
    painter.drawImage(area, image.scaled((2 * area.size()).toSize(), Qt::IgnoreAspectRatio,
                                         shrinks ? Qt::SmoothTransformation : Qt::FastTransformation));
}

/// Returns the room inside them.
QRectF paintAxes(QPainter& painter, const QRectF& area, const Sketch& sketch, const PlotTheme& theme) {
    const QRectF box = extentOf(sketch);
    const QString low = displayNumber(box.top(), 3);
    const QString high = displayNumber(box.bottom(), 3);
    const QFontMetrics metrics = painter.fontMetrics();
    const double line = metrics.height();
    const double left = line + 10 + std::max(metrics.horizontalAdvance(low), metrics.horizontalAdvance(high));
    const QRectF frame = area.adjusted(left, 4, -8, -line - 6);
    paintLines(painter, {{frame.topLeft(), frame.bottomLeft()}, {frame.bottomLeft(), frame.bottomRight()}},
               {.width = 1}, theme);
    painter.setPen(theme.text());
    const QRectF beside(area.left(), frame.top(), left - 5, frame.height());
    painter.drawText(beside, Qt::AlignRight | Qt::AlignTop, high);
    painter.drawText(beside, Qt::AlignRight | Qt::AlignBottom, low);
    FittedText(sketch.up, theme.font(), frame.height(), 1)
        .paint(painter, {area.left() + (line / 2), frame.center().y()}, true);
    const QRectF below(frame.left(), frame.bottom() + 4, frame.width(), line);
    painter.setFont(theme.font());
    painter.drawText(below, Qt::AlignLeft, displayNumber(box.left(), 3));
    painter.drawText(below, Qt::AlignRight, displayNumber(box.right(), 3));
    FittedText(sketch.across, theme.font(), 0.7 * frame.width(), 1).paint(painter, below.center());
    return sketch.form == Sketch::Form::Scatter ? frame.adjusted(8, 8, -8, -8) : frame.adjusted(2, 0, 0, -1);
}

/// Returns the room below it.
QRectF paintExample(QPainter& painter, const QRectF& area, const Sketch& sketch, const PlotTheme& theme) {
    const double line = painter.fontMetrics().height();
    const double side =
        std::clamp(area.width() / static_cast<double>(sketch.example.size()), 0.9 * line, 1.8 * line);
    const int shown =
        std::min(static_cast<int>(sketch.example.size()), static_cast<int>((area.width() / side) + 1e-6));
    const bool isCut = shown < std::ssize(sketch.example);
    for (int gene = 0; gene < shown; ++gene) {
        const QRectF cell(area.center().x() + ((gene - (shown / 2.0)) * side), area.top(), side - 1.5,
                          1.6 * line);
        const bool isDots = isCut && gene == shown - 1;
        const bool isOne = sketch.example[gene] != 0 && !isDots;
        painter.fillRect(cell, isOne ? theme.colour(0) : theme.shade(isDots ? 0 : 0.12));
        paintIfItFits(painter, cell, isDots ? QStringLiteral("…") : QString::number(sketch.example[gene]),
                      isOne ? theme.background() : theme.text());
    }
    return paintHeading(painter, area.adjusted(0, 1.9 * line, 0, 0), sketch.exampleText, theme)
        .adjusted(0, line / 2, 0, 0);
}

void paintSketch(const Sketch& sketch, const QString& caption, QPainter& painter, const QRectF& whole,
                 const PlotTheme& theme) {
    painter.setFont(theme.font());
    const double line = painter.fontMetrics().height();
    const double spare = std::max(0.0, whole.width() - (1.7 * whole.height())) / 2;
    QRectF area = whole.adjusted(6 + spare, 0, -6 - spare, -4);
    if (area.height() > 14 * line) {
        painter.setPen(theme.text());
        QRectF taken;
        painter.drawText(area, Qt::AlignHCenter | Qt::TextWordWrap, caption, &taken);
        area.setTop(taken.bottom() + (0.7 * line));
    }
    if (!sketch.example.empty()) {
        area = paintExample(painter, area, sketch, theme);
    }
    painter.setFont(theme.font());
    if (sketch.form != Sketch::Form::Map) {
        paintThumbnail(painter, paintAxes(painter, area, sketch, theme), sketch, theme);
        return;
    }
    const std::vector<QPointF> places =
        paintMap(painter, area.adjusted(line, line, -line, -line), sketch, theme);
    painter.setPen(theme.shade(0.7));
    paintNames(painter, area, sketch.names, places, {});
}

} // namespace

void paintThumbnail(QPainter& painter, const QRectF& area, const Sketch& sketch, const PlotTheme& theme) {
    if (sketch.form == Sketch::Form::Map) {
        paintMap(painter, area, sketch, theme);
    } else if (sketch.form == Sketch::Form::Matrix) {
        paintMatrix(painter, area, sketch, theme);
    } else {
        paintBetweenAxes(painter, area, sketch, theme);
    }
}

Figure sketchFigure(Sketch sketch, const QString& caption) {
    return {.picture = [own = std::make_shared<const Sketch>(std::move(sketch)),
                        caption](QPainter& painter, const QRectF& area, const PlotTheme& theme) {
        paintSketch(*own, caption, painter, area, theme);
    }};
}

} // namespace evoscope
