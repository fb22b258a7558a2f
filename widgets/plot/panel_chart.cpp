#include "widgets/plot/panel_chart.h"

#include "core/base/numbers.h"
#include "widgets/plot/raster_painter.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>

#include <map>

namespace evoscope {
namespace {

/// A little more than the axis: a line flattened onto its edges is out of sight.
Interval beyond(Interval range) {
    return {range.from - (0.1 * range.length()), range.to + (0.1 * range.length())};
}

void replacePoints(QLineSeries& series, const Polyline& points) {
    if (series.points() != points) {
        series.replace(points);
    }
}

struct Estimate {
    Ink ink;
    QPointF centre;
    double top = 0;
    double bottom = 0;
};

/// Where bars at one x would cover each other, all estimates there stand side by side, `step` apart at most.
void dodge(std::vector<Estimate>& estimates, double step) {
    std::map<double, std::vector<Estimate*>> columns;
    for (Estimate& estimate : estimates) {
        columns[estimate.centre.x()].push_back(&estimate);
    }
    double room = infinity;
    double previous = -infinity;
    for (const auto& column : columns) {
        room = std::min(room, 0.6 * (column.first - std::exchange(previous, column.first)));
    }
    for (auto& [x, column] : columns) {
        std::vector<Estimate*> bars = column;
        std::erase_if(bars, [step](const Estimate* own) { return own->bottom - own->top < step; });
        std::ranges::sort(bars, {}, &Estimate::top);
        if (std::ranges::adjacent_find(bars, [](const Estimate* upper, const Estimate* lower) {
                return lower->top < upper->bottom;
            }) == bars.end()) {
            continue;
        }
        const auto gaps = static_cast<double>(column.size() - 1);
        for (double place = -gaps / 2; Estimate * estimate : column) {
            estimate->centre.rx() += place++ * std::min(step, room / gaps);
        }
    }
}

} // namespace

PanelChart::PanelChart()
    : horizontal_{.axis = new QCategoryAxis},
      vertical_{.axis = new QCategoryAxis},
      raster_(new PaintedItem(this)),
      marks_(new PaintedItem(this)),
      links_(new PaintedItem(this)),
      points_(new PaintedItem(this)),
      areas_(new PaintedItem(this)) {
    // Between the grid and the axes.
    areas_->setZValue(2.5);
    // Above the series.
    links_->setZValue(99);
    points_->setZValue(100);
    legend()->hide();
    setBackgroundVisible(false);
    layout()->setContentsMargins(0, 0, 0, 0);
    setMinimumSize(1, 1);
    setMargins({});
    for (QCategoryAxis* axis : {horizontal_.axis, vertical_.axis}) {
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setLabelsVisible(false);
        axis->setStartValue(-1e300);
    }
    addAxis(horizontal_.axis, Qt::AlignBottom);
    addAxis(vertical_.axis, Qt::AlignLeft);
}

void PanelChart::AxisView::update(const AxisScale& scale, std::vector<Tick> wanted, const PlotTheme& theme,
                                  bool grid) {
    axis->setLinePen(QPen(theme.shade(0.45), 1));
    axis->setGridLinePen(QPen(theme.shade(0.1), 1));
    axis->setGridLineVisible(grid);
    if (wanted != ticks) {
        // From the end, since removing a category stretches the next one.
        for (QStringList labels = axis->categoriesLabels(); !labels.isEmpty();) {
            axis->remove(labels.takeLast());
        }
        for (const Tick& tick : wanted) {
            axis->append(QString::number(axis->count()), tick.position);
        }
        ticks = std::move(wanted);
    }
    axis->setRange(scale.positions().from, scale.positions().to);
}

void PanelChart::draw(const Subplot& panel, const QRectF& area, const DrawingContext& context) {
    horizontal_.update(context.horizontal, context.ticksAcross, context.theme, !panel.raster);
    vertical_.update(context.vertical, context.ticksUp, context.theme, !panel.raster);
    constexpr double border = 20;
    const std::tuple place(area, context.horizontal.positions(), context.vertical.positions(),
                           context.ticksAcross, context.ticksUp);
    if (std::exchange(laidOut_, place) != place) {
        setGeometry(area.adjusted(-border, -border, border, border));
        setPlotArea({QPointF(border, border), area.size()});
        layout()->invalidate();
        layout()->activate();
    }

    linesUsed_ = 0;
    const Outline outline = outlineOf(panel, context, plotArea().width());
    drawAreas(outline.areas, context);
    for (const Outline::Line& line : outline.lines) {
        drawLine(line.points, line.ink, context);
    }

    for (std::size_t index = 0; index < lines_.size(); ++index) {
        lines_[index]->setVisible(index < linesUsed_);
    }
    drawRaster(panel.raster, context);
    drawMarks(panel.marks, context);
    drawLinks(panel.links, context);
    drawPoints(panel.points, context);
    smoothed_ = outline.smoothed;
}

/// Smoothing the edges of a faint area takes most of a frame's time, and a screen does without it.
void PanelChart::drawAreas(const std::vector<Outline::Area>& areas, const DrawingContext& context) {
    const QRectF frame = plotArea();
    const Interval across = context.horizontal.positions();
    const Interval up = context.vertical.positions();
    std::vector<std::pair<QBrush, QPolygonF>> fills;
    for (const Outline::Area& area : areas) {
        QPolygonF shape = flattenedInto(area.low, up);
        std::ranges::reverse(shape);
        shape.append(flattenedInto(area.high, up));
        for (QPointF& point : shape) {
            point = frame.bottomLeft() + QPointF(frame.width() * (point.x() - across.from) / across.length(),
                                                 -frame.height() * (point.y() - up.from) / up.length());
        }
        fills.emplace_back(context.theme.brush(area.ink), shape);
    }
    areas_->set(frame, [fills, smooth = context.exported](QPainter& painter, const QRectF&) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing, smooth);
        painter.setPen(Qt::NoPen);
        for (const auto& [brush, shape] : fills) {
            painter.setBrush(brush);
            painter.drawPolygon(shape);
        }
        painter.restore();
    });
}

void PanelChart::drawLine(const Polyline& line, const Ink& ink, const DrawingContext& context) {
    const Interval range = context.vertical.positions();
    for (const Polyline& piece :
         context.vector ? piecesWithin(line, range) : std::vector{flattenedInto(line, beyond(range))}) {
        if (linesUsed_ == lines_.size()) {
            adopt(lines_.emplace_back(new QLineSeries));
        }
        QLineSeries& series = *lines_[linesUsed_++];
        series.setPen(context.theme.pen(ink));
        series.setPointsVisible(piece.size() == 1);
        replacePoints(series, piece);
    }
}

void PanelChart::drawRaster(const std::optional<Raster>& raster, const DrawingContext& context) {
    const QSize size = plotArea().size().toSize();
    if (!raster || size.isEmpty()) {
        raster_->set({}, {});
        return;
    }
    const QImage image = sampleRaster(*raster, context.horizontal, context.vertical, size, context.theme);
    raster_->set(plotArea(),
                 [image, cells = *raster, vector = context.vector, across = context.horizontal,
                  up = context.vertical, theme = context.theme](QPainter& painter, const QRectF& area) {
                     if (vector) {
                         paintAsRectangles(painter, area, image);
                     } else {
                         painter.drawImage(area, image);
                     }
                     paintCellDetails(painter, area, cells, across, up, theme);
                 });
}

void PanelChart::drawMarks(const Marks& marks, const DrawingContext& context) {
    const QRectF area = plotArea();
    const double cell = std::min(area.width() / context.horizontal.positions().length(),
                                 area.height() / context.vertical.positions().length());
    const double radius = std::clamp(cell / 4, 1.5, 6.0);
    // Of marks that would cover each other, one is enough.
    QHash<QPoint, QPointF> places;
    for (const QPointF& point :
         context.viewpoint.shows(marks.tags) ? std::span(marks.points) : std::span<const QPointF>()) {
        const QPointF place = placeOf(point, context);
        if (area.contains(place)) {
            places.insert((place / (3 * radius)).toPoint(), place);
        }
    }
    marks_->set(area, [places, radius](QPainter& painter, const QRectF&) {
        for (const QPointF& place : places) {
            paintCross(painter, place, radius);
        }
    });
}

void PanelChart::drawLinks(const std::vector<Links>& all, const DrawingContext& context) {
    const QRectF area = plotArea();
    std::vector<std::pair<QPen, QList<QLineF>>> strokes;
    for (const Links& links : all) {
        QList<QLineF>& lines = strokes.emplace_back(context.theme.pen(links.ink), QList<QLineF>()).second;
        for (const QLineF& link : context.viewpoint.shows(links.tags) ? links.lines : QList<QLineF>()) {
            // An SVG file does not clip, so a line is left out unless it is wholly in view.
            const QLineF line(placeOf(link.p1(), context), placeOf(link.p2(), context));
            if (const QRectF view = area.adjusted(-1, -1, 1, 1);
                view.contains(line.p1()) && view.contains(line.p2())) {
                lines << line;
            }
        }
    }
    links_->set(area.adjusted(-8, -8, 8, 8), [strokes](QPainter& painter, const QRectF&) {
        for (const auto& [pen, lines] : strokes) {
            painter.setPen(pen);
            painter.drawLines(lines);
        }
    });
}

void PanelChart::drawPoints(const std::vector<Points>& all, const DrawingContext& context) {

    const QRectF area = plotArea();
    std::vector<Estimate> estimates;
    for (const Points& points : all) {
        for (std::size_t index = 0; context.viewpoint.shows(points.tags) && index < points.x.size();
             ++index) {
            const auto heightAt = [&](double offset) {
                const double height = placeOf({points.x[index], points.y[index] + offset}, context).y();
                return std::clamp(height, area.top(), area.bottom());
            };
            const double margin = std::fmax(points.margins[index], 0);
            const QPointF centre = placeOf({points.x[index], points.y[index]}, context);
            if (area.adjusted(-1, -1, 1, 1).contains(centre)) {
                estimates.push_back(
                    {points.ink, centre, heightAt(margin),
                     heightAt(points.marginsBelow.empty() ? -margin
                                                          : -std::fmax(points.marginsBelow[index], 0))});
            }
        }
    }
    dodge(estimates, 3.4 * context.theme.pen({}).widthF());
    points_->set(area.adjusted(-20, -8, 20, 8),
                 [estimates, theme = context.theme](QPainter& painter, const QRectF&) {
                     for (const auto& [ink, centre, top, bottom] : estimates) {
                         paintEstimate(painter, ink, theme, centre, top, bottom);
                     }
                 });
}

QPointF PanelChart::placeOf(QPointF point, const DrawingContext& context) const {
    const QRectF area = plotArea();
    return {area.left() + (context.horizontal.fractionOf(point.x()) * area.width()),
            area.bottom() - (context.vertical.fractionOf(point.y()) * area.height())};
}

void PanelChart::adopt(QAbstractSeries* series) {
    addSeries(series);
    series->attachAxis(horizontal_.axis);
    series->attachAxis(vertical_.axis);
}

} // namespace evoscope
