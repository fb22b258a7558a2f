#include "widgets/plot/polyline.h"

#include "core/base/numbers.h"

#include <algorithm>

namespace evoscope {
namespace {

QPointF pointAtX(QPointF a, QPointF b, double x) {
    return {x, std::lerp(a.y(), b.y(), (x - a.x()) / (b.x() - a.x()))};
}

QPointF pointAtY(QPointF a, QPointF b, double y) {
    return {std::lerp(a.x(), b.x(), (y - a.y()) / (b.y() - a.y())), y};
}

Polyline withSteps(const Polyline& line) {
    Polyline stairs;
    for (const QPointF& point : line) {
        if (!stairs.isEmpty() && stairs.back().y() != point.y()) {
            stairs << QPointF(point.x(), stairs.back().y());
        }
        stairs << point;
    }
    return stairs;
}

Polyline cutAtEnds(const Polyline& line, Interval range) {
    Polyline cut;
    for (qsizetype index = 0; index < line.size(); ++index) {
        const QPointF point = line[index];
        const QPointF previous = line[std::max<qsizetype>(index - 1, 0)];
        for (const double end : {range.from, range.to}) {
            if (previous.x() < end && point.x() > end) {
                cut << pointAtX(previous, point, end);
            }
        }
        if (point.x() >= range.from && point.x() <= range.to) {
            cut << point;
        }
    }
    return cut;
}

/// Appends the points, in data units, that stand for one bucket.
void summariseBucket(std::span<const double> x, std::span<const double> y, Keep keep, Polyline& points) {
    if (keep == Keep::Mean) {
        MeanOfKnown mean;
        std::ranges::for_each(y, [&mean](double value) { mean.add(value); });
        if (!std::isnan(mean.value())) {
            points << QPointF((x.front() + x.back()) / 2, mean.value());
        }
        return;
    }
    std::size_t lowest = 0;
    std::size_t highest = 0;
    for (std::size_t index = 1; index < y.size(); ++index) {
        lowest = y[index] < y[lowest] || std::isnan(y[lowest]) ? index : lowest;
        highest = y[index] > y[highest] || std::isnan(y[highest]) ? index : highest;
    }
    if (std::isnan(y[lowest])) {
        return;
    }
    lowest = keep == Keep::Highest ? highest : lowest;
    highest = keep == Keep::Lowest ? lowest : highest;
    const auto [earlier, later] = std::minmax(lowest, highest);
    points << QPointF(x[earlier], y[earlier]);
    if (later != earlier) {
        points << QPointF(x[later], y[later]);
    }
}

/// The first and last points, and between them those that stand for each bucket.
Polyline representatives(std::span<const double> x, std::span<const double> y, const AxisScale& horizontal,
                         int buckets, Keep keep) {
    Polyline points{{x.front(), y.front()}};
    // A long stroke must join the points that it really joins, and not a bucket's extremes.
    const auto addIfBesideGap = [&](std::size_t index, std::size_t neighbour) {
        const double gap = std::abs(horizontal.fractionOf(x[index]) - horizontal.fractionOf(x[neighbour]));
        if (keep != Keep::Mean && gap * buckets > 2 && !std::isnan(y[index])) {
            points << QPointF(x[index], y[index]);
        }
    };
    for (std::size_t first = 1, end = 1; first + 1 < x.size(); first = end) {
        const double bucketEnd =
            horizontal.valueAtFraction((std::floor(horizontal.fractionOf(x[first]) * buckets) + 1) / buckets);
        end = std::lower_bound(x.begin() + static_cast<std::ptrdiff_t>(first) + 1, x.end() - 1, bucketEnd) -
              x.begin();
        addIfBesideGap(first, first - 1);
        summariseBucket(x.subspan(first, end - first), y.subspan(first, end - first), keep, points);
        addIfBesideGap(end - 1, end);
    }
    if (x.size() > 1) {
        points << QPointF(x.back(), y.back());
    }
    const auto areSame = [](QPointF a, QPointF b) { return a.x() == b.x() && a.y() == b.y(); };
    points.erase(std::ranges::unique(points, areSame).begin(), points.end());
    return points;
}

} // namespace

Polyline reduceToView(std::span<const double> x, std::span<const double> y, const AxisScale& horizontal,
                      const AxisScale& vertical, int buckets, Keep keep, bool steps) {
    // One point beyond each end of the axis lets the line run up to the edge.
    const auto visible = std::ranges::lower_bound(x, horizontal.valueAtFraction(0));
    std::size_t first = std::max<std::ptrdiff_t>(visible - x.begin() - 1, 0);
    std::size_t end = std::min<std::size_t>(
        std::ranges::upper_bound(x, horizontal.valueAtFraction(1)) - x.begin() + 1, x.size());
    while (first < end && (std::isnan(y[first]) || !horizontal.canShow(x[first]))) {
        ++first;
    }
    while (first < end && std::isnan(y[end - 1])) {
        --end;
    }
    if (first >= end) {
        return {};
    }
    Polyline line;
    for (const QPointF& value : representatives(x.subspan(first, end - first), y.subspan(first, end - first),
                                                horizontal, buckets, keep)) {
        const QPointF point(horizontal.positionOf(value.x()), vertical.positionOf(value.y()));
        // One stroke for a level stretch is faster, and keeps its dashes even.
        if (line.size() >= 2 && line.back().y() == point.y() && line[line.size() - 2].y() == point.y()) {
            line.removeLast();
        }
        line << point;
    }
    return cutAtEnds(steps ? withSteps(line) : line, horizontal.positions());
}

double verticalTravel(const Polyline& line, Interval range) {
    double travel = 0;
    for (qsizetype index = 1; index < line.size(); ++index) {
        travel += std::abs(std::clamp(line[index].y(), range.from, range.to) -
                           std::clamp(line[index - 1].y(), range.from, range.to));
    }
    return travel / range.length();
}

Polyline flattenedInto(const Polyline& line, Interval range) {
    Polyline flat;
    for (qsizetype index = 0; index < line.size(); ++index) {
        const QPointF point = line[index];
        const QPointF previous = line[std::max<qsizetype>(index - 1, 0)];
        const bool rising = point.y() > previous.y();
        for (const double edge : {rising ? range.from : range.to, rising ? range.to : range.from}) {
            if ((previous.y() - edge) * (point.y() - edge) < 0) {
                flat << pointAtY(previous, point, edge);
            }
        }
        flat << QPointF(point.x(), std::clamp(point.y(), range.from, range.to));
    }
    return flat;
}

std::vector<Polyline> piecesWithin(const Polyline& line, Interval range) {
    std::vector<Polyline> pieces(1);
    for (const QPointF& point : flattenedInto(line, range)) {
        const bool onEdge = point.y() == range.from || point.y() == range.to;
        if (onEdge && !pieces.back().isEmpty() && pieces.back().back().y() == point.y()) {
            pieces.emplace_back();
        }
        pieces.back() << point;
    }
    std::erase_if(pieces, [&line](const Polyline& piece) {
        return piece.size() < std::min<qsizetype>(line.size(), 2);
    });
    return pieces;
}

} // namespace evoscope
