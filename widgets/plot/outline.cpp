#include "widgets/plot/outline.h"

namespace evoscope {
namespace {

class Reducer {
public:
    Reducer(const DrawingContext& context, double width) : context_(context), width_(width) {}

    Polyline fine(const Layer& layer, std::span<const double> y, Keep keep, bool steps = false) const {
        return reduceToView(layer.x, y, context_.horizontal, context_.vertical,
                            buckets(context_.vector ? 1 : 3), keep, steps);
    }
    Polyline coarse(const Layer& layer, std::span<const double> y, Keep keep) const {
        constexpr int leastInBucket = 4;
        const int most = std::max(1, static_cast<int>(pointsInView(layer) / leastInBucket));
        return reduceToView(layer.x, y, context_.horizontal, context_.vertical, std::min(buckets(8), most),
                            keep);
    }
    /// Whether a reduced line stands for more points than it has room for, and goes up and down far more than
    /// across.
    bool jitters(const Layer& layer, const Polyline& line) const {
        // A saw of more teeth than this is a blot too, and takes seconds to paint.
        constexpr double mostHeights = 30;
        const double travel = verticalTravel(line, context_.vertical.positions());
        if (travel < 5) {
            return false;
        }
        const auto [left, right] = std::ranges::minmax(line, {}, &QPointF::x);
        const double across = width_ * (right.x() - left.x()) / context_.horizontal.positions().length();
        return travel > mostHeights ||
               (pointsInView(layer) > across / 2 && travel * context_.panelHeight > 5 * across);
    }

private:
    double pointsInView(const Layer& layer) const {
        const auto from = std::ranges::lower_bound(layer.x, context_.horizontal.valueAtFraction(0));
        const auto to = std::ranges::upper_bound(layer.x, context_.horizontal.valueAtFraction(1));
        return static_cast<double>(to - from);
    }
    int buckets(double pixelsEach) const { return std::max(1, static_cast<int>(width_ / pixelsEach)); }

    const DrawingContext& context_;
    double width_;
};

Outline::Area areaOf(const Band& band, const Reducer& reduce) {
    Outline::Area area{reduce.fine(band, band.low, Keep::Lowest, band.steps),
                       reduce.fine(band, band.high, Keep::Highest, band.steps), band.ink};
    if (!band.steps && (reduce.jitters(band, area.low) || reduce.jitters(band, area.high))) {
        area.low = reduce.coarse(band, band.low, Keep::Lowest);
        area.high = reduce.coarse(band, band.high, Keep::Highest);
    }
    return area;
}

void addCurve(Outline& outline, const Curve& curve, const Reducer& reduce) {
    const Polyline line = reduce.fine(curve, curve.y, Keep::Extremes, curve.steps);
    if (!reduce.jitters(curve, line)) {
        outline.lines.push_back({line, curve.ink});
        return;
    }
    outline.lines.push_back({reduce.coarse(curve, curve.y, Keep::Mean), curve.ink});
    outline.smoothed = true;
}

} // namespace

Outline outlineOf(const Subplot& panel, const DrawingContext& context, double width) {
    const Reducer reduce(context, width);
    Outline outline;
    for (const Band& band : panel.bands) {
        if (context.viewpoint.shows(band.tags)) {
            outline.areas.push_back(areaOf(band, reduce));
        }
    }
    for (const Rule& rule : panel.rules) {
        const Interval across = context.horizontal.positions();
        const Interval up = context.vertical.positions();
        const double at = (rule.upright ? context.horizontal : context.vertical).positionOf(rule.at);
        if (context.viewpoint.shows(rule.tags) && (!rule.upright || (at >= across.from && at <= across.to))) {
            outline.lines.push_back({rule.upright ? Polyline{{at, up.from}, {at, up.to}}
                                                  : Polyline{{across.from, at}, {across.to, at}},
                                     rule.ink});
        }
    }
    for (const Curve& curve : panel.curves) {
        if (context.viewpoint.shows(curve.tags)) {
            addCurve(outline, curve, reduce);
        }
    }
    return outline;
}

} // namespace evoscope
