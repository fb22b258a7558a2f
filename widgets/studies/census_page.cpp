#include "widgets/studies/census_page.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "widgets/forms/parameter_form.h"

#include <QPushButton>

namespace evoscope {
namespace {

/// `earlier` is of the same run, or empty.
CensusAnalysis analyseCensus(const std::shared_ptr<const Snapshot>& snapshot, double confidence,
                             const CensusAnalysis& earlier, const std::stop_token& stop) {
    CensusAnalysis analysis{.snapshot = snapshot, .confidence = confidence};
    analysis.history =
        censusHistory(*snapshot, confidence,
                      earlier.confidence == confidence ? earlier.history : std::vector<CensusPoint>(), stop);
    analysis.exact = earlier.snapshot ? earlier.exact : exactOptimaCount(snapshot->about(), stop);
    if (snapshot->isOver()) {
        const CensusCounts& counts = analysis.history.back().counts;
        analysis.schnabel = schnabelBounds(counts.trials, counts.distinct, confidence, stop);
        analysis.firstRepeat = counts.firstRepeatBounds(confidence, stop);
    }
    return analysis;
}

QString censusFindings(const CensusAnalysis& analysis) {
    const CensusPoint& last = analysis.history.back();
    QStringList lines{Tr::tr("Found: %1 in %2 trials")
                          .arg(displayNumber(last.counts.distinct), displayNumber(last.counts.trials))};
    if (!std::isnan(analysis.exact)) {
        lines << Tr::tr("Exactly: %1, by enumeration").arg(displayNumber(analysis.exact));
    }
    lines
        << QString()
        << Tr::tr("With %1 confidence, their number is at least:").arg(displayPercent(analysis.confidence, 6))
        << Tr::tr("%1, from the number found (Schnabel census)").arg(displayNumber(last.lowerBound));
    if (analysis.schnabel && analysis.firstRepeat) {
        const auto interval = [](const OptimaBounds& bounds) {
            return Tr::tr("%1 to %2")
                .arg(displayNumber(bounds.isotropicFrom), displayNumber(bounds.isotropicTo));
        };
        lines << Tr::tr("%1, from when one was first found twice")
                     .arg(displayNumber(analysis.firstRepeat->lower))
              << QString() << Tr::tr("Only if all optima are equally likely to be found, which is rare:")
              << Tr::tr("%1, from the number found (Schnabel census)").arg(interval(*analysis.schnabel))
              << Tr::tr("%1, from when one was first found twice").arg(interval(*analysis.firstRepeat));
    }
    return lines.join(u'\n');
}

} // namespace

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

CensusPage::CensusPage(QWidget* parent)
    : StudyPage("censusPage", Tr::tr("Local optima"), censusParameters(), Tr::tr("C&ount"), parent),
      plot_(new PlotView("local-optima", this)) {
    setPlots({plot_});
    connect(&form(), &ParameterForm::edited, this, &CensusPage::refresh);
    connect(&button(), &QPushButton::clicked, this, [this] {
        emit studyRequested({.design = [given = form().values()](const Experiment& draft) {
            return std::vector{censusExperiment(draft, given)};
        }});
    });
}

void CensusPage::showResults(const Results& results) {
    results_ = results;
    refresh();
}

void CensusPage::refresh() {
    button().setEnabled(form().isValid());
    const std::shared_ptr<const Snapshot> snapshot =
        results_.trials.empty() ? nullptr : results_.focus().snapshot;
    if (!snapshot || !CensusCounts::at(snapshot->about(), *snapshot->frames.back())) {
        plot_->setContent({.emptyReason = Tr::tr("Press Count to run local searches from random starts, and "
                                                 "bound the number of local optima.")});
        setFindings({});
        setNote({});
        return;
    }
    if (analysis_.snapshot && analysis_.snapshot->sharedProtocol() != snapshot->sharedProtocol()) {
        analysis_ = {};
    }
    const double confidence = form().isValid()
                                  ? Settings(censusParameters(), form().values()).real("confidence")
                                  : analysis_.confidence;
    // The bound lags behind a fast run, rather than being cancelled by every new snapshot.
    const bool stale = analysis_.snapshot != snapshot || analysis_.confidence != confidence;
    if (stale && confidence > 0 && (!isComputing() || analysing_ != snapshot->sharedProtocol())) {
        analyse(snapshot, confidence);
    }
    plot_->setContent(censusFigure(results_, analysis_),
                      {.writeCsv = [table = censusTable(analysis_.history)](QIODevice& device) {
                          writeCsv(device, table);
                      }});
    setFindings(analysis_.snapshot ? censusFindings(analysis_) : QString());
    setNote(Tr::tr("The lower bound holds for any landscape, at a number of trials chosen beforehand. "
                   "Picking the highest point of its curve can overstate it."));
}

void CensusPage::analyse(const std::shared_ptr<const Snapshot>& snapshot, double confidence) {
    analysing_ = snapshot->sharedProtocol();
    compute([this, snapshot, confidence, earlier = analysis_](const std::stop_token& stop,
                                                              const BackgroundJob::Deliver& deliver) {
        deliver([this, analysis = analyseCensus(snapshot, confidence, earlier, stop)] {
            analysis_ = analysis;
            refresh();
        });
    });
}

} // namespace evoscope
