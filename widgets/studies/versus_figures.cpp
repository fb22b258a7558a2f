#include "widgets/studies/versus_figures.h"

#include "core/base/tr.h"
#include "core/experiment/studies/questions/details.h"
#include "core/experiment/studies/versus_strategy.h"

namespace evoscope {
namespace {

using FrameValue = std::function<double(const Protocol&, const Frame&)>;

/// A curve of `measured` for each trial that counts reproductions, and one of `exact` where that has values.
Figure versusFigure(const Results& results, bool byEvaluations, const FrameValue& measured,
                    const FrameValue& exact) {
    constexpr Ink dottedInk{.dash = Ink::dotted, .width = 1.5};
    Figure figure = results.newFigure();
    figure.x = {.title = byEvaluations ? Tr::tr("Evaluations") : Tr::tr("Reproductions"),
                .wholeNumbers = true,
                .allowsLog = true};
    Subplot& panel = figure.panels.emplace_back();
    std::vector<Curve> exactCurves;
    for (const Trial& trial : results.trials) {
        const Protocol& about = trial.snapshot->about();
        const Frames& frames = trial.snapshot->frames;
        if (!isComparableWithStrategy(trial.experiment)) {
            continue;
        }
        const std::vector<double> x =
            series(frames, byEvaluations ? &Frame::evaluations : &Frame::reproductions);
        panel.curves.push_back({{trial.shortName, trial.ink(), {trial.tag()}, x},
                                series(frames, std::bind_front(measured, std::cref(about)))});
        figure.legend.push_back({trial.tag(), trial.shortName, trial.ink()});
        if (about.coverage.chain && !std::isnan(exact(about, *frames.front()))) {
            exactCurves.push_back(
                {{Tr::tr("%1, exact").arg(trial.shortName), dottedInk, {trial.tag(), "exact"}, x},
                 series(frames, std::bind_front(exact, std::cref(about)))});
        }
    }
    panel.curves.insert(panel.curves.end(), exactCurves.begin(), exactCurves.end());
    if (!exactCurves.empty()) {
        figure.legend.push_back({"exact", Tr::tr("Exact"), dottedInk});
    }
    return figure;
}

} // namespace

int suggestGoal(const Results& results) {
    return suggestGoal(results.trials, results.about().levels);
}

Figure reachedFigure(const Results& results, int level, bool byEvaluations) {
    const auto at = [threshold = results.about().levels.threshold(level)](
                        std::shared_ptr<const Frame::Shares> Frame::* shares) {
        return [threshold, shares, known = std::pair<const Protocol*, int>()](const Protocol& about,
                                                                              const Frame& frame) mutable {
            if (known.first != &about) {
                known = {&about, about.levels.find(threshold)};
            }
            return known.second > 0 && frame.*shares ? (*(frame.*shares))[known.second - 1] : noValue;
        };
    };
    Figure figure = versusFigure(results, byEvaluations, at(&Frame::reached), at(&Frame::exact));
    figure.y = {.title = Tr::tr("Probability of reaching %1").arg(results.about().levels.label(level)),
                .range = Interval{0, 1},
                .allowsLog = true};
    return figure;
}

Figure expectedBestFigure(const Results& results, bool byEvaluations) {
    Figure figure = versusFigure(
        results, byEvaluations, [](const Protocol&, const Frame& frame) { return frame.meanBest; },
        exactExpectedBest);
    figure.y = {.title = Tr::tr("%1, expected best").arg(results.about().scale.objectiveName)};
    return figure;
}

QString hittingTimesNote(const Results& results, int level) {
    QStringList parts;
    for (const Trial& trial : results.trials) {
        const Protocol& about = trial.snapshot->about();
        const int own = about.levels.find(results.about().levels.threshold(level));
        if (own == 0 || !isComparableWithStrategy(trial.experiment)) {
            continue;
        }
        const double mean = meanHittingTime(*trial.snapshot, own);
        const double exact = exactHittingTime(about, own);
        const QString measured =
            std::isnan(mean) ? Tr::tr("%1 of the runs got there")
                                   .arg(displayPercent((*trial.snapshot->frames.back()->reached)[own - 1]))
                             : displayNumber(mean, 4);
        parts << (std::isnan(exact) ? Tr::tr("%1: %2").arg(trial.shortName, measured)
                                    : Tr::tr("%1: %2 (exact mean %3)")
                                          .arg(trial.shortName, measured, displayNumber(exact, 4)));
    }
    return Tr::tr("Mean reproductions (mutations, or crossovers with mutation) to reach %1. %2.")
        .arg(results.about().levels.label(level), parts.join(u"; "));
}

} // namespace evoscope
