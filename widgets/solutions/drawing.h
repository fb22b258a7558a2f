#pragma once

#include "core/base/items.h"
#include "widgets/plot/plot_theme.h"

#include <QPainter>

namespace evoscope {

// Shared by the pictures of solutions and of recombination.

constexpr Ink solidInk(int colour) {
    return {.colour = colour, .width = 0, .fill = 1};
}

/// Scales points, whose y runs upwards, into the middle of an area and keeps their proportions.
std::vector<QPointF> fitInto(std::vector<QPointF> points, const QRectF& area);

/// Writes a line at the top of an area, and returns what is left below it.
QRectF paintHeading(QPainter& painter, const QRectF& area, const QString& text, const PlotTheme& theme);

/// Centres a text in a box if it fits there, on one line or several.
void paintIfItFits(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour);

/// A name goes to the side of its place where the fewest lines and places are in its way, and is left out if
/// it has no room.
void paintNames(QPainter& painter, const QRectF& area, const QStringList& names,
                const std::vector<QPointF>& places, const QList<QLineF>& lines);
/// Thin for many lines, which also keeps drawing them fast.
void paintLines(QPainter& painter, const QList<QLineF>& lines, Ink ink, const PlotTheme& theme);

/// The edges of a tour, or of a path.
std::vector<std::pair<int, int>> edgesOfTour(const Items& tour, bool isPath);

} // namespace evoscope
