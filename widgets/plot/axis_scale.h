#pragma once

#include "widgets/plot/figure.h"

#include <cmath>

namespace evoscope {

struct Tick {
    double position = 0;
    QString label;
    bool operator==(const Tick&) const = default;
};

/// The visible part of an axis. A position is a value on a linear axis and its logarithm on a
/// logarithmic one. Charts see positions only, so a share of 0 cannot blank a series.
class AxisScale {
public:
    AxisScale() = default;
    /// On a logarithmic axis the values are positive.
    AxisScale(Interval values, bool logarithmic);

    static AxisScale horizontal(const Figure& figure, const Viewpoint& viewpoint);
    static AxisScale vertical(const Figure& figure, const Viewpoint& viewpoint);

    /// The same with about `wanted` ticks, or fewer, of which one is at or beyond each end of the data.
    /// Unless it `mayGrow`, or if it is zoomed, the ticks only come as near to the ends as they can.
    AxisScale withTicksAtEnds(const Axis& axis, int wanted, bool mayGrow) const;

    const Interval& positions() const { return positions_; }
    /// Far below the axis for a value that a logarithmic axis cannot show.
    double positionOf(double value) const;
    double valueAt(double position) const;
    /// From 0 at the start of the axis to 1 at its end.
    double fractionOf(double value) const {
        return (positionOf(value) - positions_.from) / positions_.length();
    }
    double valueAtFraction(double fraction) const {
        return valueAt(positions_.from + (fraction * positions_.length()));
    }
    bool canShow(double value) const { return logarithmic_ ? value > 0 : !std::isnan(value); }

    /// About `wanted` ticks on round values, or fewer.
    std::vector<Tick> ticks(const Axis& axis, int wanted) const;

private:
    static AxisScale fitted(const Axis& axis, Interval values, double leastPositive, bool logarithmic,
                            double margin);
    void enclose(Interval positions);

    Interval positions_;
    bool logarithmic_ = false;
    /// The positions of the data, if the axis was fitted to them, and the share of them to leave free.
    std::optional<Interval> data_;
    double margin_ = 0;
    /// Between the ticks of a linear axis; 0 until it is chosen.
    double step_ = 0;
};

} // namespace evoscope
