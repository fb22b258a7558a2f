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

Extent visibleHeights(const Figure& figure, const Viewpoint& viewpoint) {
    Extent data;
    Extent main;
    const auto add = [&](const QStringList& tags, std::span<const double> values) {
        data.add(viewpoint.shows(tags) ? values : values.first(0));
    };
    for (const Subplot& panel : figure.panels) {
        for (const Curve& curve : panel.curves) {
            add(curve.tags, curve.y);
            main.add(curve.isMain() && viewpoint.shows(curve.tags) ? std::span(curve.y)
                                                                   : std::span<const double>());
        }
        for (const Band& band : panel.bands) {
            add(band.tags, band.low);
            add(band.tags, band.high);
        }
        for (const Points& points : panel.points) {
            add(points.tags, points.y);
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

AxisScale fitted(const Axis& axis, const Extent& data, bool logarithmic, double margin) {
    Interval range =
        axis.range.value_or(data.least <= data.greatest ? Interval{data.least, data.greatest} : Interval{});
    if (logarithmic) {
        range.to = range.to > 0 ? range.to : 1;
        range.from =
            range.from > 0 ? range.from : std::clamp(data.leastPositive, range.to * 1e-12, range.to / 10);
        const double factor = std::pow(std::max(range.to / range.from, 1.01), margin);
        return {{range.from / factor, range.to * factor * (range.from == range.to ? 2 : 1)}, true};
    }
    const double padding =
        range.length() > 0 ? margin * range.length() : std::max(1.0, 1e-6 * std::abs(range.to));
    return {{range.from - padding, range.to + padding}, false};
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

/// The distance between the ticks of a linear axis.
double tickStep(const Axis& axis, Interval range, int wanted) {
    double step = roundStep(range.length() / wanted);
    if (multiplesWithin(range, step).size() < 2) {
        step = roundStep(step / 2.6); // one tick would give no scale
    }
    return std::max(axis.ticksAll && range.length() < 16 ? 0 : step, axis.wholeNumbers ? 1.0 : 0.0);
}

} // namespace

AxisScale::AxisScale(Interval values, bool logarithmic) : logarithmic_(logarithmic) {
    positions_ = {positionOf(values.from), positionOf(values.to)};
}

AxisScale AxisScale::horizontal(const Figure& figure, const Viewpoint& viewpoint) {
    const bool logarithmic = viewpoint.logX && figure.x.allowsLog;
    if (viewpoint.x) {
        return {*viewpoint.x, logarithmic};
    }
    Extent data;
    for (const Subplot& panel : figure.panels) {
        for (const Curve& curve : panel.curves) {
            data.add(std::span(curve.x).first(std::min<std::size_t>(curve.x.size(), 2)));
            data.add(curve.x.empty() ? noValue : curve.x.back());
        }
    }
    if (figure.x.wholeNumbers) {
        data.leastPositive = std::isinf(data.leastPositive) ? 1 : std::max(data.leastPositive, 1.0);
    }
    // A dot on the axis's end needs room.
    const bool hasPoints =
        std::ranges::any_of(figure.panels, [](const Subplot& panel) { return !panel.points.empty(); });
    return fitted(figure.x, data, logarithmic, hasPoints ? 0.015 : 0);
}

AxisScale AxisScale::vertical(const Figure& figure, const Viewpoint& viewpoint) {
    const bool logarithmic = viewpoint.logY && figure.y.allowsLog;
    if (viewpoint.y) {
        return {*viewpoint.y, logarithmic};
    }
    const bool hasRaster =
        std::ranges::any_of(figure.panels, [](const Subplot& panel) { return panel.raster.has_value(); });
    const Extent data = figure.y.range && !logarithmic ? Extent() : visibleHeights(figure, viewpoint);
    return fitted(figure.y, data, logarithmic, hasRaster ? 0 : 0.03);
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
        const double step = tickStep(axis, range, wanted);
        const double largest = std::max(std::abs(range.from), std::abs(range.to));
        values = multiplesWithin(range, step);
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
