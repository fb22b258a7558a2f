#include "widgets/studies/guarantee_figures.h"

#include "core/base/tr.h"
#include "core/experiment/studies/sweep.h"

namespace evoscope {
namespace {

constexpr Ink promiseInk{.dash = Ink::dotted, .width = 1.5};

/// The end of the axis: at the mark, unless that would squeeze the runs into a sliver.
double axisEnd(const GuaranteeOutcome& outcome, double mark) {
    const double data = (outcome.generations.empty() ? mark : outcome.generations.back()) + 1;
    return mark > 15 * data ? 3 * data : std::max(mark, data);
}

QString markName(const QString& name, double mark, double end) {
    return mark > end ? Tr::tr("%1, off the plot").arg(name) : name;
}

Figure emptyGuaranteeFigure(const Results& results, double last, const QString& yTitle) {
    Figure figure = results.focused().newFigure();
    figure.x = {.title = Tr::tr("Generations to a local optimum"),
                .range = Interval{-0.5, 1.05 * last},
                .wholeNumbers = true};
    figure.y = {.title = yTitle};
    figure.panels.resize(1);
    return figure;
}

} // namespace

Figure generationsFigure(const Results& results, const GuaranteeOutcome& outcome) {
    const double longest = outcome.generations.empty() ? 0 : outcome.generations.back();
    const double bound = outcome.guarantee.meanGenerations();
    const double last = axisEnd(outcome, bound);
    Figure figure = emptyGuaranteeFigure(results, last, Tr::tr("Share of the runs"));
    const double width = std::ceil(last / 100);
    const auto bins = static_cast<std::size_t>(longest / width) + 1;
    const Ink ink{.colour = results.focus().style, .width = 0, .fill = 0.7};
    Band bars{{{}, ink, {"runs"}, {}}, std::vector(bins + 1, 0.0), std::vector(bins + 1, 0.0), true};
    for (std::size_t bin = 0; bin <= bins; ++bin) {
        bars.x.push_back((static_cast<double>(bin) * width) - 0.5);
    }
    for (const double generations : outcome.generations) {
        bars.high[static_cast<std::size_t>(generations / width)] += 1.0 / outcome.endedRuns;
    }
    figure.panels.front().bands.push_back(bars);
    figure.legend.push_back({"runs", Tr::tr("Runs"), ink});
    if (const double mean = outcome.meanGenerations(); !std::isnan(mean)) {
        addRule(figure, {Tr::tr("Mean"), {.colour = ink.colour + 1, .width = 1.5}, {"mean"}, mean, true});
    }
    if (outcome.isGuaranteed) {
        addRule(figure,
                {markName(Tr::tr("Guaranteed mean, e·h"), bound, last), promiseInk, {"bound"}, bound, true});
    }
    return figure;
}

Figure successFigure(const Results& results, const GuaranteeOutcome& outcome) {
    const double steps = outcome.guarantee.steps;
    const double last = axisEnd(outcome, steps);
    Figure figure = emptyGuaranteeFigure(results, last, Tr::tr("Share of runs at a local optimum"));
    figure.y.range = Interval{0, 1};
    Curve curve{{Tr::tr("Runs"), {.colour = results.focus().style}, {"runs"}, {-0.5}}, {0}, true};
    for (const std::vector<double>& row : outcome.distribution().rows) {
        curve.x.push_back(row.front());
        curve.y.push_back(row.back());
    }
    curve.x.push_back(1.05 * last);
    curve.y.push_back(curve.y.back());
    figure.panels.front().curves.push_back(curve);
    figure.legend.push_back({"runs", curve.name, curve.ink});
    addRule(figure,
            {markName(Tr::tr("Longest climb, h"), steps, last), {.dash = 1, .width = 1}, {"h"}, steps, true});
    if (outcome.isGuaranteed) {
        addRule(
            figure,
            {Tr::tr("Guaranteed share, 1/e"), promiseInk, {"bound"}, LocalSearchGuarantee::successRate()});
    }
    return figure;
}

} // namespace evoscope
