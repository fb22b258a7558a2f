#include "widgets/plot/axis_scale.h"

#include "core/base/numbers.h"

namespace evoscope {
namespace {

/// The range of the values seen, with the least positive one for a logarithmic axis.
struct Extent {
    double least = infinity;
    double leastPositive = infinity;
    double greatest = -infinity;

    void add(double value) {
        least = std::min(least, value); // NaN compares false, and so changes nothing
        leastPositive = value > 0 ? std::min(leastPositive, value) : leastPositive;
        greatest = std::max(greatest, value);
    }
    void add(std::span<const double> values) {
        for (const double value : values) {
            add(value);
        }
    }
};

std::span<const double> heightsOf(const Curve& curve) {
    return std::span(curve.y).last(curve.fitsByEnd && !curve.y.empty() ? 1 : curve.y.size());
}

std::vector<double> heightsOf(const Points& points) {
    std::vector<double> heights = points.y;
    for (std::size_t index = 0; index < points.marginsBelow.size(); ++index) {
        heights.push_back(points.y[index] - points.marginsBelow[index]);
        heights.push_back(points.y[index] + points.margins[index]);
    }
    return heights;
}

Extent visibleHeights(const Figure& figure, const Viewpoint& viewpoint) {
    Extent data;
    Extent main;
    const auto add = [&](const QStringList& tags, std::span<const double> values) {
        data.add(viewpoint.shows(tags) ? values : values.first(0));
    };
    for (const Subplot& panel : figure.panels) {
        for (const Curve& curve : panel.curves) {
            add(curve.tags, heightsOf(curve));
            main.add(curve.isMain() && viewpoint.shows(curve.tags) ? std::span(curve.y)
                                                                   : std::span<const double>());
        }
        for (const Band& band : panel.bands) {
            add(band.tags, band.low);
            add(band.tags, band.high);
        }
        for (const Points& points : panel.points) {
            add(points.tags, heightsOf(points));
            main.add(viewpoint.shows(points.tags) ? std::span(points.y) : std::span<const double>());
        }
        for (const Rule& rule : panel.rules) {
            add(rule.tags, std::array{rule.upright ? noValue : rule.at});
        }
    }
    // A bound can be vanishingly small. It may stretch a logarithmic axis only so far below the main curves.
    if (std::isfinite(main.leastPositive)) {
        data.leastPositive = std::max(data.leastPositive, main.leastPositive / 100);
    }
    return data;
}

/// The point from which a curve comes into view, where the vertical axis has a focus.
std::size_t firstInFocus(const Figure& figure, const Curve& curve, const Viewpoint& viewpoint) {
    const std::optional<Interval>& focus = figure.y.focus;
    if (!focus || viewpoint.logY) {
        return 0;
    }
    const auto inside =
        std::ranges::find_if(curve.y, [&focus](double y) { return y >= focus->from && y <= focus->to; });
    return viewpoint.shows(curve.tags) ? std::max<std::ptrdiff_t>(inside - curve.y.begin() - 1, 0)
                                       : curve.x.size();
}

/// 1, 2 or 5 times a power of ten, and at least `least`.
double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= least * (1 - 1e-9)) {
            return factor * power;
        }
    }
    return 10 * power;
}

std::vector<double> multiplesWithin(Interval range, double step) {
    std::vector<double> values;
    const double first = std::ceil((range.from / step) - 1e-9);
    for (int index = 0; index < 100 && (first + index) * step <= range.to + 1e-9 * step; ++index) {
        values.push_back((first + index) * step);
    }
    return values;
}

QString powerOfTen(int exponent) {
    QString text = QStringLiteral("10");
    for (const QChar digit : QString::number(exponent)) {
        text += digit == u'-' ? QChar(u'⁻') : QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    }
    return text;
}

/// Very large and very small numbers take a power of ten if that makes them short.
QString numberLabel(double value, bool preferPower) {
    if (value == 0 || !preferPower) {
        return displayNumber(value, 10);
    }
    const int exponent = static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-9));
    const QString mantissa = displayNumber(value / std::pow(10.0, exponent), 10);
    return mantissa == u"1" ? powerOfTen(exponent) : mantissa + u'·' + powerOfTen(exponent);
}

/// Powers of ten within a range of exponents, with their doubles and fivefolds where there is room.
std::vector<double> decadeTicks(Interval exponents, int wanted) {
    const std::vector factors =
        3 * exponents.length() <= wanted ? std::vector{1.0, 2.0, 5.0} : std::vector{1.0};
    const double decades = std::max(1.0, std::ceil(exponents.length() / wanted));
    const Interval range{std::pow(10.0, exponents.from) * (1 - 1e-9),
                         std::pow(10.0, exponents.to) * (1 + 1e-9)};
    std::vector<double> values;
    for (const double exponent : multiplesWithin({exponents.from - decades, exponents.to}, decades)) {
        for (const double factor : factors) {
            values.push_back(factor * std::pow(10.0, exponent));
        }
    }
    std::erase_if(values, [&](double value) { return value < range.from || value > range.to; });
    return values;
}

/// An end of the data that is this share of its range beyond a tick counts as having that tick.
constexpr double tickTolerance = 0.055;

/// The multiples of a step that enclose a range, or nearly.
Interval enclosingTicks(Interval range, double step) {
    const double slack = tickTolerance * range.length();
    return {std::floor((range.from + slack) / step) * step, std::ceil((range.to - slack) / step) * step};
}

/// Of the round steps that make at most `wanted` intervals, the one whose ticks lie nearest to the ends.
double stepToEnds(const Axis& axis, Interval range, int wanted, bool mayGrow) {
    double best = 0;
    double leastWaste = infinity;
    int tried = 0;
    double power = std::pow(10.0, std::floor(std::log10(range.length() / wanted)) - 1);
    for (int decade = 0; decade < 4; ++decade, power *= 10) {
        for (const double factor : {1.0, 2.0, 2.5, 3.0, 5.0}) {
            const double step = factor * power;
            const std::vector<double> within = multiplesWithin(range, step);
            if ((axis.wholeNumbers && std::abs(step - std::max(std::round(step), 1.0)) > 1e-9) ||
                (!mayGrow && within.size() < 2)) {
                continue;
            }
            const Interval ticks =
                mayGrow ? enclosingTicks(range, step) : Interval{within.front(), within.back()};
            const double waste =
                (std::abs(ticks.to - range.to) + std::abs(ticks.from - range.from)) / range.length();
            const bool isOdd = factor == 2.5 || factor == 3;
            if (ticks.length() / step <= wanted + 1e-6 && within.size() < 100) {
                const double cost = waste + (0.07 * tried++) + (isOdd ? 0.12 : 0);
                best = cost < leastWaste ? step : best;
                leastWaste = std::min(leastWaste, cost);
            }
        }
    }
    return best;
}

/// The distance between the ticks of a linear axis.
double tickStep(const Axis& axis, Interval range, int wanted) {
    double step = roundStep(range.length() / wanted);
    if (multiplesWithin(range, step).size() < 2) {
        step = roundStep(step / 2.6); // one tick would give no scale
    }
    return std::max(axis.ticksAll && range.length() < 60 ? 0 : step, axis.wholeNumbers ? 1.0 : 0.0);
}

} // namespace

AxisScale::AxisScale(Interval values, bool logarithmic) : logarithmic_(logarithmic) {
    positions_ = {positionOf(values.from), positionOf(values.to)};
}

AxisScale AxisScale::fitted(const Axis& axis, Interval values, double leastPositive, bool logarithmic,
                            double margin) {
    Interval range = axis.range.value_or(values.from <= values.to ? values : Interval{});
    if (logarithmic) {
        range.to = range.to > 0 ? range.to : 1;
        range.from = range.from > 0 ? range.from : std::clamp(leastPositive, range.to * 1e-12, range.to / 10);
        range.to *= range.from == range.to ? 2 : 1;
    } else if (!(range.length() > 1e-13 * std::abs(range.to))) {
        const double room = std::max(1.0, 1e-6 * std::abs(range.to));
        return {{range.from - room, range.to + room}, false};
    }
    AxisScale scale(range, logarithmic);
    scale.data_ = scale.positions_;
    scale.margin_ = margin;
    scale.enclose(scale.positions_);
    return scale;
}

void AxisScale::enclose(Interval positions) {
    const Interval data = data_.value_or(positions);
    const Interval both{std::min(positions.from, data.from), std::max(positions.to, data.to)};
    const double padding = margin_ * both.length();
    positions_ = {both.from - padding, both.to + padding};
}

AxisScale AxisScale::withTicksAtEnds(const Axis& axis, int wanted, bool mayGrow) const {
    AxisScale scale = *this;
    if (axis.tickLabel || axis.ticksAll || !std::isfinite(positions_.length()) || positions_.length() <= 0) {
        return scale;
    }
    mayGrow = mayGrow && data_;
    const Interval data = data_.value_or(positions_);
    if (!logarithmic_) {
        scale.step_ = stepToEnds(axis, data, std::max(wanted, 1), mayGrow);
        if (scale.step_ > 0 && mayGrow) {
            scale.enclose(enclosingTicks(data, scale.step_));
        }
    } else if (mayGrow && data.length() > 0.8) {
        // The next tick beyond the end, unless that is a long way.
        const double slack = tickTolerance * data.length();
        const std::vector<double> ticks =
            decadeTicks({data.from, data.to + (0.3 * data.length())}, std::max(wanted, 2));
        const auto next = std::ranges::lower_bound(ticks, valueAt(data.to - slack));
        scale.enclose({data.from, next == ticks.end() ? data.to : positionOf(*next)});
    }
    return scale;
}

AxisScale AxisScale::horizontal(const Figure& figure, const Viewpoint& viewpoint) {
    const bool logarithmic = viewpoint.logX && figure.x.allowsLog;
    if (viewpoint.x) {
        return {*viewpoint.x, logarithmic};
    }
    Extent data;
    for (const Subplot& panel : figure.panels) {
        for (const Curve& curve : panel.curves) {
            const std::span<const double> x =
                std::span(curve.x).subspan(logarithmic ? firstInFocus(figure, curve, viewpoint) : 0);
            data.add(x.first(std::min<std::size_t>(x.size(), 2)));
            data.add(x.empty() ? noValue : x.back());
        }
        for (const Points& points : panel.points) {
            data.add(points.x);
        }
        data.add(panel.raster && logarithmic && panel.raster->extent.from > 0 ? panel.raster->extent.from
                                                                              : noValue);
    }
    if (figure.x.wholeNumbers) {
        data.leastPositive = std::isinf(data.leastPositive) ? 1 : std::max(data.leastPositive, 1.0);
    }
    // A dot on the axis's end needs room.
    const bool hasPoints =
        std::ranges::any_of(figure.panels, [](const Subplot& panel) { return !panel.points.empty(); });
    return fitted(figure.x, {data.least, data.greatest}, data.leastPositive, logarithmic,
                  hasPoints || (figure.y.ticksAll && !figure.x.ticksAll) ? 0.025 : 0);
}

AxisScale AxisScale::vertical(const Figure& figure, const Viewpoint& viewpoint) {
    const bool logarithmic = viewpoint.logY && figure.y.allowsLog;
    if (viewpoint.y) {
        return {*viewpoint.y, logarithmic};
    }
    const bool hasRaster =
        std::ranges::any_of(figure.panels, [](const Subplot& panel) { return panel.raster.has_value(); });
    const Extent data = figure.y.range && !logarithmic ? Extent() : visibleHeights(figure, viewpoint);
    Interval values{data.least, data.greatest};
    if (const std::optional<Interval>& focus = figure.y.focus;
        focus && !logarithmic && !viewpoint.x && focus->from < values.to && focus->to > values.from) {
        values = {std::max(values.from, focus->from), std::min(values.to, focus->to)};
    }
    return fitted(figure.y, values, data.leastPositive, logarithmic, hasRaster ? 0 : 0.03);
}

double AxisScale::positionOf(double value) const {
    return logarithmic_ ? std::log10(std::max(value, 1e-300)) : value;
}

double AxisScale::valueAt(double position) const {
    return logarithmic_ ? std::pow(10.0, position) : position;
}

std::vector<Tick> AxisScale::ticks(const Axis& axis, int wanted) const {
    wanted = std::max(wanted, 2);
    const Interval range{valueAt(positions_.from), valueAt(positions_.to)};
    std::vector<double> values;
    bool preferPower = false;
    if (logarithmic_ && positions_.length() > 0.8) {
        values = decadeTicks(positions_, wanted);
        preferPower = range.to >= 1e5 || range.from < 1e-3;
    } else {
        const double step = step_ > 0 ? step_ : tickStep(axis, range, wanted);
        const double largest = std::max(std::abs(range.from), std::abs(range.to));
        const double origin = axis.ticksFromEnd ? std::floor(range.to) : 0;
        values = multiplesWithin({range.from - origin, range.to - origin}, step);
        std::ranges::for_each(values, [origin](double& value) { value += origin; });
        preferPower = (largest >= 1e6 || largest < 1e-3) && step > largest / 100;
    }
    std::vector<Tick> ticks;
    ticks.reserve(values.size());
    for (const double value : values) {
        ticks.push_back({std::clamp(positionOf(value), positions_.from, positions_.to),
                         axis.tickLabel ? axis.tickLabel(value) : numberLabel(value, preferPower)});
    }
    return ticks;
}

} // namespace evoscope
