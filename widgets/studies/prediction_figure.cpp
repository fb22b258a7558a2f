#include "widgets/studies/prediction_figure.h"

#include "core/base/tr.h"
#include "core/experiment/output/running_times.h"
#include "core/experiment/setup/titles.h"
#include "core/experiment/studies/versus_strategy.h"

#include <QHideEvent>
#include <QLocale>

namespace evoscope {
namespace {

/// A time grows without limit for a bad value, which must not flatten the good ones.
Interval timeRange(const Band& band) {
    double least = infinity;
    double bestPromise = infinity;
    double greatest = 0;
    for (std::size_t index = 0; index < band.x.size(); ++index) {
        least = std::fmin(least, std::fmin(band.low[index], band.high[index]));
        bestPromise = std::fmin(bestPromise, band.high[index]);
        greatest = std::fmax(greatest, std::fmax(band.low[index], band.high[index]));
    }
    return least > 0 && least <= greatest ? Interval{least / 1.1, std::min(greatest, 20 * bestPromise)}
                                          : Interval{0, std::max(greatest, 1.0)};
}

} // namespace

Figure predictionFigure(const Prediction& prediction, Prediction::Measure measure, int level,
                        const Results& results) {
    const QString& instance = prediction.base.instance.name;
    Figure figure{.title = Tr::tr("Prediction for %1").arg(instanceTitle(instance)), .subject = instance};
    Band band{{Tr::tr("Bounds"), {.colour = 0}, {"bounds"}}};
    for (const Prediction::Point& point : prediction.points) {
        const auto [lower, upper] = point.range(measure, level);
        band.x.push_back(point.x);
        band.low.push_back(lower);
        band.high.push_back(std::isinf(upper) ? noValue : upper);
    }
    const Interval range = Prediction::isTime(measure) ? timeRange(band) : Interval{0, 1};
    figure.x = {.title = prediction.setting.label,
                .range = Interval{prediction.leastValue, prediction.greatestValue},
                .wholeNumbers = prediction.setting.type == Parameter::Type::Integer,
                .allowsLog = prediction.leastValue > 0,
                .prefersLog = true};
    figure.y = {.title = prediction.title(measure),
                .range = range,
                .allowsLog = true,
                .prefersLog = Prediction::isTime(measure)};
    Subplot& panel = figure.panels.emplace_back(Subplot{.title = prediction.levels.label(level)});
    addBoundedBand(panel, std::move(band), {0, Prediction::isTime(measure) ? 2 * range.to : 1});
    Ink key = boundsInk;
    key.colour = 0;
    figure.legend.push_back({"bounds", Tr::tr("Between the bounds"), key});

    std::vector<Prediction::Measurement> all;
    for (const Trial& trial : results.trials) {
        if (const auto measured = prediction.measuredIn(trial.experiment, *trial.snapshot, measure, level)) {
            all.push_back(*measured);
        }
    }
    std::ranges::sort(all, {}, &Prediction::Measurement::x);
    Points points{{Tr::tr("Measured mean"), {.colour = 1, .dot = true}, {"measured"}}};
    for (const auto& [x, mean, margin] : all) {
        points.add(x, mean, margin);
    }
    figure.legend.push_back({"measured", Tr::tr("Measured mean, with 95% confidence"), points.ink});
    panel.points.push_back(std::move(points));
    return figure;
}

} // namespace evoscope
