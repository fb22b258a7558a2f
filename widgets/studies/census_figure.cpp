#include "widgets/studies/census_figure.h"

#include "core/base/tr.h"

namespace evoscope {

Figure censusFigure(const Results& results, const CensusAnalysis& analysis) {
    const Frames& frames = results.focus().snapshot->frames;
    Figure figure = results.focused().newFigure();
    figure.x = {.title = Tr::tr("Trials"), .wholeNumbers = true, .allowsLog = true};
    figure.y = {.title = Tr::tr("Local optima"), .wholeNumbers = true, .allowsLog = true};
    const auto measure = [&frames](int index) {
        return series(frames, [index](const Frame& frame) { return frame.measures[index]; });
    };
    const Curve found{
        {Tr::tr("Distinct optima found"), inkOfSeries(0), {"found"}, measure(0)}, measure(1), true};
    Curve bound{{Tr::tr("Lower bound on their number"), inkOfSeries(1), {"bound"}, {}}, {}};
    for (const CensusPoint& point : analysis.history) {
        bound.x.push_back(point.counts.trials);
        bound.y.push_back(point.lowerBound);
    }
    figure.panels.push_back({.curves = {found, bound}});
    figure.legend = {{"found", found.name, found.ink}, {"bound", bound.name, bound.ink}};
    if (!std::isnan(analysis.exact)) {
        addRule(figure,
                {Tr::tr("Exact number"), {.dash = Ink::dotted, .width = 1.5}, {"exact"}, analysis.exact});
    }
    return figure;
}

} // namespace evoscope
