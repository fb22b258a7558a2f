#pragma once

#include "widgets/plot/axis_scale.h"

#include <QList>
#include <QPointF>

#include <cstdint>

namespace evoscope {

/// Points in axis positions, from left to right.
using Polyline = QList<QPointF>;

/// Which points stand for those that fall in one bucket of the horizontal axis.
enum class Keep : std::uint8_t { Extremes, Lowest, Highest, Mean };

/// The visible part of a series, reduced to at most two points for each of `buckets` buckets, and cut
/// exactly at both ends of the axis. The cost of drawing then follows the view's width, not the data.
Polyline reduceToView(std::span<const double> x, std::span<const double> y, const AxisScale& horizontal,
                      const AxisScale& vertical, int buckets, Keep keep, bool steps = false);

/// How far a line goes up and down in all, in heights of `range`.
double verticalTravel(const Polyline& line, Interval range);

/// The same line, flattened onto the edges of `range` wherever it leaves it vertically.
Polyline flattenedInto(const Polyline& line, Interval range);

/// The pieces of a line that lie within `range` vertically.
std::vector<Polyline> piecesWithin(const Polyline& line, Interval range);

} // namespace evoscope
