#include "widgets/results/convergence_page.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "widgets/plot/hover_text.h"

#include <QComboBox>

namespace evoscope {
namespace {

constexpr Ink populationInk{.width = 1};
constexpr Ink provedInk{.dash = 2, .width = 2};
constexpr Ink spreadInk{.width = 0, .fill = 0.2};

bool provesBounds(const Trial& trial) {
    return !std::isnan(trial.snapshot->frames.back()->provedBound);
}

bool hasOwnMean(const Trial& trial) {
    return std::ranges::any_of(trial.snapshot->frames, [](const auto& frame) {
        return !std::isnan(frame->populationMean) && frame->populationMean != frame->meanBest;
    });
}

void addTrial(Figure& figure, const Trial& trial, bool byEvaluations, bool compares) {
    Subplot& panel = figure.panels.front();
    const Frames& frames = trial.snapshot->frames;
    const std::vector<double> x =
        byEvaluations ? series(frames, &Frame::evaluations) : series(frames, &Frame::iteration);
    const bool manyRuns = trial.snapshot->setup->limits.runs > 1;
    const auto named = [&](const QString& what) {
        return compares ? Tr::tr("%1: %2").arg(trial.shortName, what) : what;
    };
    const QString bestName = manyRuns ? Tr::tr("Best so far, mean of runs") : Tr::tr("Best so far");
    const Ink ink = compares ? trial.ink() : Ink{.colour = trial.style};
    Ink thin = populationInk;
    Ink spread = spreadInk;
    thin.colour = compares ? trial.style : trial.style + 1;
    spread.colour = trial.style;

    figure.legend.push_back({trial.tag(), compares ? trial.shortName : bestName, ink});
    if (manyRuns) {
        const bool minimise = trial.snapshot->setup->scale.minimise;
        panel.bands.push_back({{named(Tr::tr("Range of runs")), spread, {trial.tag(), "spread"}, x},
                               series(frames, minimise ? &Frame::best : &Frame::worstBest),
                               series(frames, minimise ? &Frame::worstBest : &Frame::best)});
    }
    panel.curves.push_back(
        {{named(Tr::tr("Population mean")), thin, {compares ? trial.tag() : QString(), "population"}, x},
         series(frames, &Frame::populationMean),
         !manyRuns});
    if (provesBounds(trial)) {
        Ink proved = provedInk;
        proved.colour = compares ? trial.style : trial.style + 2;
        panel.curves.push_back(
            {{named(Tr::tr("Proved bound")), proved, {compares ? trial.tag() : QString(), "proved"}, x},
             series(frames, &Frame::provedBound),
             true});
    }
    panel.curves.push_back(
        {{named(bestName), ink, {trial.tag()}, x}, series(frames, &Frame::meanBest), !manyRuns});
}

/// A bound so far away that it would flatten the curves is only named.
void addBound(Figure& figure, const ObjectiveBound& bound) {
    Interval seen{infinity, -infinity};
    for (const Curve& curve : figure.panels.front().curves) {
        for (const double value : curve.y) {
            seen = {std::fmin(seen.from, value), std::fmax(seen.to, value)};
        }
    }
    const double distance = std::max(seen.from - bound.value, bound.value - seen.to);
    if (seen.length() > 0 && distance > 4 * seen.length() && distance > 0.2 * std::abs(seen.from)) {
        figure.legend.push_back(
            {{}, Tr::tr("%1 = %2, off the plot").arg(bound.name, displayNumber(bound.value)), {.width = 0}});
    } else {
        addRule(figure, {bound.name, {.dash = Ink::dotted, .width = 1.5}, {"bound"}, bound.value});
    }
}

QString convergenceNote(const Trial& trial) {
    const Setup& setup = *trial.snapshot->setup;
    const Summary summary = summarise(*trial.snapshot);
    if (summary.best == nullptr || !summary.best->feasible) {
        return Tr::tr("No feasible solution has been found. One may still exist.");
    }
    const QString best = displayNumber(summary.best->objective, 7);
    QStringList sentences;
    if (summary.best->provedOptimal) {
        sentences << Tr::tr("Best %1, proved optimal.").arg(best);
    } else if (setup.bestKnown) {
        sentences << Tr::tr("Best %1, with a gap of %2 to the best known value.")
                         .arg(best, displayPercent(setup.gap(summary.best->objective)));
    } else if (const double bound = trial.snapshot->bound(); !std::isnan(bound)) {
        sentences << Tr::tr("Best %1; no solution is better than %2.").arg(best, displayNumber(bound, 7));
    } else {
        sentences << Tr::tr("Best %1.").arg(best);
    }
    if (summary.best->doubt != MipDoubt::None) {
        sentences << describeDoubt(summary.best->doubt);
    }
    if (trial.snapshot->runs.size() > 1) {
        sentences
            << Tr::tr("Reached by %1 of %2 runs.").arg(summary.runsAtBest).arg(trial.snapshot->runs.size());
    }
    for (const Quantity& measure : summary.measures) {
        if (!std::isnan(measure.value)) {
            sentences << Tr::tr("%1: %2.").arg(measure.label, measure.display());
        }
    }
    return sentences.join(u' ');
}

} // namespace

Figure convergenceFigure(const Results& results, bool byEvaluations) {
    const Setup& setup = results.setup();
    Figure figure = results.newFigure();
    figure.x = byEvaluations ? Axis{.title = Tr::tr("Evaluations"), .wholeNumbers = true, .allowsLog = true}
                             : results.iterationAxis();
    figure.y = {.title = setup.scale.objectiveName, .allowsLog = true};
    figure.panels.resize(1);
    for (const Trial& trial : results.trials) {
        addTrial(figure, trial, byEvaluations, results.compares());
    }
    Ink thin = populationInk;
    Ink spread = spreadInk;
    Ink proved = provedInk;
    if (!results.compares()) {
        proved.colour = results.focus().style + 2;
        spread.colour = results.focus().style;
        thin.colour = spread.colour + 1;
    } else {
        figure.legend.push_back({{},
                                 figure.panels.front().bands.empty() ? Tr::tr("Best so far")
                                                                     : Tr::tr("Best so far, mean of runs"),
                                 {}});
    }
    if (!figure.panels.front().bands.empty()) {
        figure.legend.push_back({"spread", Tr::tr("Range of runs"), spread});
    }
    if (std::ranges::any_of(results.trials, hasOwnMean)) {
        figure.legend.push_back({"population", Tr::tr("Population mean"), thin});
    }
    if (std::ranges::any_of(results.trials, provesBounds)) {
        figure.legend.push_back({"proved", Tr::tr("Proved bound"), proved});
    }
    if (setup.bound && !setup.bound->loose) {
        addBound(figure, *setup.bound);
    }
    if (setup.bestKnown) {
        addRule(figure, {Tr::tr("Best known"), {.dash = 1, .width = 1}, {"known"}, *setup.bestKnown});
    }
    return figure;
}

ConvergencePage::ConvergencePage(QWidget* parent)
    : ResultPage("convergencePage", Tr::tr("Convergence"), parent),
      plot_(new PlotView("convergence", this)),
      axisChoice_(new QComboBox(this)) {
    axisChoice_->setObjectName("convergenceAxis");
    axisChoice_->addItems({Tr::tr("By iteration"), Tr::tr("By evaluations")});
    plot_->addControl(axisChoice_);
    setBody(plot_);
    connect(axisChoice_, &QComboBox::currentIndexChanged, this, &ConvergencePage::redraw);
    connect(&plot_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        const Frames& frames = results_.focus().snapshot->frames;
        const Frame& frame = *frames[nearestIndex(series(frames, &Frame::evaluations), point.x())];
        emit cursorRequested(byEvaluations() ? static_cast<double>(frame.iteration) : point.x());
    });
}

bool ConvergencePage::byEvaluations() const {
    return axisChoice_->currentIndex() == 1;
}

void ConvergencePage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void ConvergencePage::redraw() {
    if (results_.trials.empty()) {
        plot_->setContent({.emptyReason = results_.emptyReason});
        setNote({});
        return;
    }
    plot_->setContent(convergenceFigure(results_, byEvaluations()),
                      results_.historyData(writeConvergenceCsv));
    const Trial& trial = results_.focus();
    plot_->canvas().setMarker(results_.cursor && byEvaluations()
                                  ? trial.snapshot->frameAt(*results_.cursor).evaluations
                                  : results_.marker());
    setNote(results_.compares() ? Tr::tr("%1: %2").arg(trial.name, convergenceNote(trial))
                                : convergenceNote(trial));
}

} // namespace evoscope
