#include "core/base/tr.h"
#include "core/experiment/studies/prediction.h"

// What a prediction says, in numbers and in words.

namespace evoscope {
namespace {

using PredictedPoints = std::vector<Prediction::Point>;

/// A point's bounds, turned so that more is better. The lower one always has a value.
Prediction::Range meritOf(const Prediction::Point& point, Prediction::Measure measure, int level) {
    const auto [lower, upper] = point.range(measure, level);
    const bool turns = Prediction::isTime(measure);
    return {std::fmax(turns ? -upper : lower, -infinity), turns ? -lower : upper};
}

/// "1 to 3, 10": the values that pass, neighbours joined.
QString valuesWhere(const PredictedPoints& points,
                    const std::function<bool(const Prediction::Point&)>& passes) {
    QStringList stretches;
    for (auto first = std::ranges::find_if(points, passes); first != points.end();) {
        const auto end = std::find_if_not(first, points.end(), passes);
        const QString from = displayNumber(first->x, 3);
        stretches << (end - first == 1 ? from
                                       : Tr::tr("%1 to %2").arg(from, displayNumber(std::prev(end)->x, 3)));
        first = std::find_if(end, points.end(), passes);
    }
    return stretches.join(u"; ");
}

} // namespace

Prediction::Range Prediction::Point::range(Measure measure, int level) const {
    if (!isTime(measure)) {
        const LevelBounds& own = bounds[level - 1];
        return measure == Measure::Share ? Range{own.lower, own.upper}
                                         : Range{own.presentLower, own.presentUpper};
    }
    const RunningTime time = times.empty() ? RunningTime() : times[level - 1];
    return measure == Measure::Iterations
               ? Range{time.lower, time.upper}
               : Range{population.evaluationsAfter(time.lower), population.evaluationsAfter(time.upper)};
}

bool Prediction::has(Measure measure) const {
    return std::ranges::any_of(
        points, [measure](const Point& point) { return !isTime(measure) || !point.times.empty(); });
}

int Prediction::suggestLevel(Measure measure) const {
    for (int level = levels.count(); level > 1; --level) {
        const auto isPromised = [&](const Point& point) {
            const Range range = point.range(measure, level);
            return isTime(measure) ? std::isfinite(range.upper) : range.lower >= 0.5;
        };
        if (std::ranges::any_of(points, isPromised)) {
            return level;
        }
    }
    return 1;
}

QString Prediction::title(Measure measure) const {
    if (isTime(measure)) {
        return measure == Measure::Iterations ? Tr::tr("Expected iterations")
                                              : Tr::tr("Expected evaluations");
    }
    const QString what = measure == Measure::Share ? Tr::tr("Share") : Tr::tr("Chance of presence");
    const bool oneIteration =
        std::ranges::count(points, points.front().iteration, &Point::iteration) == std::ssize(points);
    return oneIteration ? Tr::tr("%1 at iteration %2")
                              .arg(what, displayNumber(static_cast<double>(points.front().iteration)))
                        : Tr::tr("%1 when the evaluations are spent").arg(what);
}

const Prediction::Point& Prediction::best(Measure measure, int level) const {
    return *std::ranges::max_element(
        points, {}, [=](const Point& point) { return meritOf(point, measure, level).lower; });
}

QStringList Prediction::findings(Measure measure, int level) const {
    const Point& winner = best(measure, level);
    const double guarantee = meritOf(winner, measure, level).lower;
    const Range range = winner.range(measure, level);
    QStringList sentences;
    if (std::isinf(guarantee) || guarantee == 0) {
        sentences << Tr::tr("The bounds single out no value here.");
    } else {
        sentences << Tr::tr("The value %1 has the best guarantee. Its predicted result is %2.")
                         .arg(displayNumber(winner.x, 3), displayBounds(range.lower, range.upper, 3));
    }
    const auto add = [&](const QString& sentence, const std::function<bool(const Point&)>& passes) {
        if (const QString values = valuesWhere(points, passes); !values.isEmpty()) {
            sentences << sentence.arg(values);
        }
    };
    const double margin = 1e-6 * std::max(std::abs(guarantee), 1.0); // for rounding errors
    add(Tr::tr("Values that are provably worse: %1."),
        [&](const Point& point) { return meritOf(point, measure, level).upper < guarantee - margin; });
    if (!isTime(measure)) {
        add(Tr::tr("Values at which the level is at least 95% likely to be present at the end: %1."),
            [level](const Point& point) { return point.bounds[level - 1].presentLower >= 0.95; });
        add(Tr::tr("Values at which the level is at least 95% likely to be absent at the end, lost or never "
                   "reached: %1."),
            [level](const Point& point) { return point.bounds[level - 1].presentUpper <= 0.05; });
    }
    add(Tr::tr("Values at which the full bounds take too long to compute, so weaker ones are shown: %1."),
        [&](const Point& point) {
            return isTime(measure) ? !point.times.empty() && point.times[level - 1].cutShort
                                   : point.beyondReach;
        });
    return sentences;
}

Table Prediction::table(int level) const {
    Table table{.columns = {{.key = setting.key}}};
    for (const char* key :
         {"iteration", "level", "threshold", "lower", "upper", "present_lower", "present_upper",
          "iterations_lower", "iterations_upper", "evaluations_lower", "evaluations_upper"}) {
        table.columns.push_back({.key = key});
    }
    for (const Point& point : points) {
        for (int own = std::max(level, 1); own <= (level > 0 ? level : levels.count()); ++own) {
            std::vector row{point.x, static_cast<double>(point.iteration), 1.0 * own, levels.threshold(own)};
            for (const Measure measure :
                 {Measure::Share, Measure::Presence, Measure::Iterations, Measure::Evaluations}) {
                const auto [lower, upper] = point.range(measure, own);
                row.push_back(std::isinf(lower) ? noValue : lower);
                row.push_back(std::isinf(upper) ? noValue : upper);
            }
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

} // namespace evoscope
