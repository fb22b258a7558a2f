#include "widgets/results/convergence_page.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "widgets/results/convergence_figure.h"

namespace evoscope {
namespace {

/// From each run's own records once they are there, and until then from the frames.
Progress progressOfTrial(const Snapshot& snapshot, ProgressAxis axis, const std::vector<double>& places) {
    const bool minimise = snapshot.about().scale.minimise;
    const Frames& frames = snapshot.frames;
    if (axis == ProgressAxis::Iterations ||
        !std::ranges::all_of(snapshot.runs, [](const RunResult& run) { return run.curve != nullptr; })) {
        return {places, series(frames, minimise ? &Frame::best : &Frame::worstBest),
                series(frames, &Frame::meanBest),
                series(frames, minimise ? &Frame::worstBest : &Frame::best)};
    }
    std::vector<RunCurve> runs;
    for (const RunResult& run : snapshot.runs) {
        runs.push_back({*run.curve, {static_cast<double>(run.evaluations), run.seconds}});
    }
    const CostOfRun cost = axis == ProgressAxis::Seconds ? &CurvePoint::seconds : &CurvePoint::evaluations;
    return progressOver(drawingGrid(runs, cost), runs, cost, minimise, Progress::Average::Mean);
}

Convergence::Series seriesOfTrial(const Trial& trial, ProgressAxis axis) {
    const Frames& frames = trial.snapshot->frames;
    const std::vector<double> places =
        series(frames, [axis](const Frame& frame) { return progressOf(frame, axis); });
    const bool hasOwnMean = std::ranges::any_of(frames, [](const auto& frame) {
        return !std::isnan(frame->populationMean) && frame->populationMean != frame->meanBest;
    });
    // A bound that adds nothing to the instance's would only double its line.
    const Protocol& about = trial.snapshot->about();
    const double proved = frames.back()->provedBound;
    const bool provesMore =
        !about.bound || about.bound->loose ||
        about.scale.tighter(proved, about.bestPossible.value_or(noValue)) != about.bestPossible;
    return {.name = trial.shortName,
            .style = trial.style,
            .tag = trial.tag(),
            .runs = trial.snapshot->about().limits.runs,
            .best = progressOfTrial(*trial.snapshot, axis, places),
            .iterationCosts = places,
            .populationMean = hasOwnMean ? series(frames, &Frame::populationMean) : std::vector<double>(),
            .provedBound = provesMore ? series(frames, &Frame::provedBound) : std::vector<double>()};
}

QString convergenceNote(const Trial& trial, bool withMeasures) {
    const Protocol& about = trial.snapshot->about();
    const Summary summary = summarise(*trial.snapshot);
    if (summary.best == nullptr || !summary.best->feasible) {
        return Tr::tr("No feasible solution has been found. One may still exist.");
    }
    const QString best = displayNumber(summary.best->objective, 7);
    QStringList sentences;
    if (summary.best->provedOptimal) {
        sentences << Tr::tr("Best %1, proved optimal.").arg(best);
    } else if (about.bestKnown) {
        sentences << Tr::tr("Best %1, with a gap of %2 from %3.")
                         .arg(best, displayPercent(about.gap(summary.best->objective)),
                              trial.snapshot->gapOrigin());
    } else if (const double bound = trial.snapshot->bound(); !std::isnan(bound)) {
        sentences << Tr::tr("The best value found is %1. No solution can be better than %2.")
                         .arg(best, displayNumber(bound, 7));
    } else {
        sentences << Tr::tr("Best %1.").arg(best);
    }
    if (summary.best->doubt != MipDoubt::None) {
        sentences << describeDoubt(summary.best->doubt);
    }
    if (const auto runs = trial.snapshot->runs.size(); runs > 1) {
        sentences << Tr::tr("The best value was found in %1 of the %2 runs.")
                         .arg(displayNumber(summary.runsAtBest), displayNumber(static_cast<double>(runs)));
    }
    for (const Quantity& measure : summary.measures) {
        if (withMeasures && !std::isnan(measure.value)) {
            sentences << Tr::tr("%1: %2.").arg(measure.label, measure.display());
        }
    }
    return sentences.join(u' ');
}

} // namespace

Figure convergenceFigure(const Results& results, ProgressAxis axis) {
    const Protocol& about = results.about();
    Convergence convergence{.x = results.progressAxis(axis), .objectiveName = about.scale.objectiveName};
    for (const Trial& trial : results.trials) {
        const std::vector<double>& places =
            convergence.series.emplace_back(seriesOfTrial(trial, axis)).best.cost;
        if (std::optional<Interval>& range = convergence.x.range; range && !places.empty()) {
            range->to = std::max(range->to, places.back());
        }
    }
    if (about.bound && !about.bound->loose) {
        convergence.references.push_back(
            {about.bound->name, {.dash = Ink::dotted, .width = 1.5}, {"bound"}, about.bound->value});
    }
    if (about.bestKnown) {
        convergence.references.push_back(
            {Tr::tr("Best known"), {.dash = 1, .width = 1}, {"known"}, *about.bestKnown});
    }
    Figure figure = convergenceFigure(convergence);
    figure.title = results.newFigure().title;
    figure.subject = about.instance.name;
    return figure;
}

ConvergencePage::ConvergencePage(QWidget* parent)
    : ResultPage("convergencePage", Tr::tr("Convergence"), parent), plot_(new PlotView("convergence", this)) {
    setBody(plot_);
    connect(&plot_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        emit cursorRequested(results_.iterationAt(results_.axisInUse(false), point.x()));
    });
}

void ConvergencePage::showResults(const Results& results) {
    if (std::exchange(results_, results).plotsLike(results)) {
        plot_->canvas().setMarker(results.markerOn(results.axisInUse(false)));
        return;
    }
    if (results.trials.empty()) {
        plot_->setContent({.emptyReason = results.emptyReason});
        setNote({});
        return;
    }
    const ProgressAxis axis = results.axisInUse(false);
    plot_->setContent(
        convergenceFigure(results.thinned(), axis),
        results.historyData(axis == ProgressAxis::Seconds ? writeTimedConvergenceCsv : writeConvergenceCsv));
    plot_->canvas().setMarker(results.markerOn(axis));
    const Trial& trial = results.focus();
    setNotes({results.compares() ? Tr::tr("%1: %2").arg(trial.title(), convergenceNote(trial, false))
                                 : convergenceNote(trial, true),
              beatenOptimumNote(*trial.snapshot), worseThanGreedyNote(*trial.snapshot),
              fairnessNote(results.trials, axis),
              plot_->canvas().figure().y.focus
                  ? Tr::tr("The first values are off the plot; Log y shows them.")
                  : QString()});
}

} // namespace evoscope
