#include "widgets/recombination/crossing_history.h"

#include "core/base/tr.h"

#include <algorithm>

namespace evoscope {
namespace {

/// The frames hold means since the start. `first` is the place of the tally among their measures.
Curve recentMeans(const Trial& trial, std::size_t first, CrossingTally::Measure measure) {
    const Frames& frames = trial.snapshot->frames;
    const double batch = std::max(5.0, frames.back()->measures[first + CrossingTally::Count] / 60);
    Curve curve{{trial.shortName, trial.ink(), {trial.tag()}}};
    double countBefore = 0;
    double sumBefore = 0;
    for (const auto& frame : frames) {
        const double count = frame->measures[first + CrossingTally::Count];
        if (count - countBefore >= batch || (frame == frames.back() && curve.x.empty() && count > 0)) {
            const double sum = count * frame->measures[first + measure];
            curve.x.push_back(static_cast<double>(frame->iteration));
            curve.y.push_back(std::max(0.0, sum - sumBefore) / (count - countBefore));
            countBefore = count;
            sumBefore = sum;
        }
    }
    return curve;
}

} // namespace

Figure mutationRateFigure(const Results& results) {
    Figure figure = results.newFigure();
    figure.x = results.iterationAxis();
    figure.y = {.title = Tr::tr("Mutation rate"), .allowsLog = true};
    figure.emptyReason = Tr::tr("Only the GA with MIP crossover adapts its mutation rate.");
    for (const Trial& trial : results.trials) {
        const Quantities& measures = trial.snapshot->about().measures;
        if (const auto place =
                std::ranges::find(measures, "mutation_rate", &Quantity::key) - measures.begin();
            place < std::ssize(measures)) {
            const Frames& frames = trial.snapshot->frames;
            figure.panels.resize(1);
            figure.panels.front().curves.push_back(
                {{trial.shortName, trial.ink(), {trial.tag()}, series(frames, &Frame::iteration)},
                 series(frames, [place](const Frame& frame) { return frame.measures[place]; })});
            if (results.compares()) {
                figure.legend.push_back({trial.tag(), trial.shortName, trial.ink()});
            }
        }
    }
    return figure;
}

Figure crossingHistoryFigure(const Results& results, CrossingTally::Measure measure, const QString& title) {
    Figure figure = results.newFigure();
    figure.x = results.iterationAxis();
    figure.y = {.title = title};
    if (measure == CrossingTally::ProvedShare) {
        figure.y.range = Interval{0, 1.03};
    }
    Subplot panel;
    for (const Trial& trial : results.trials) {
        const Quantities& measures = trial.snapshot->about().measures;
        if (const auto first =
                std::ranges::find(measures, CrossingTally::measures().front().key, &Quantity::key);
            first != measures.end()) {
            panel.curves.push_back(recentMeans(trial, first - measures.begin(), measure));
            if (results.compares()) {
                figure.legend.push_back({trial.tag(), trial.shortName, trial.ink()});
            }
        }
    }
    if (std::ranges::any_of(panel.curves, [](const Curve& curve) { return !curve.x.empty(); })) {
        figure.panels.push_back(std::move(panel));
    }
    return figure;
}

} // namespace evoscope
