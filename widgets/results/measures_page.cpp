#include "widgets/results/measures_page.h"

#include "core/base/tr.h"
#include "core/experiment/output/history_csv.h"
#include "core/experiment/setup/catalog.h"
#include "core/problems/script/own/own_code.h"
#include "widgets/plot/plot_view.h"

#include <QComboBox>

namespace evoscope {
namespace {

/// Those that are numbers. What scripts report comes first, and so does the hypervolume.
std::vector<Choice> measuresOfAll(const Results& results) {
    std::vector<Choice> all;
    for (const Trial& trial : results.trials) {
        for (const Quantity& measure : trial.snapshot->about().measures) {
            if (measure.words.empty() && std::ranges::count(all, measure.key, &Choice::id) == 0) {
                all.push_back({measure.key, measure.label});
            }
        }
    }
    std::ranges::stable_partition(
        all, [](const Choice& own) { return own.id.startsWith(reportedPrefix) || own.id == u"hypervolume"; });
    return all;
}

} // namespace

MeasuresPage::MeasuresPage(QWidget* parent)
    : ResultPage("measuresPage", Tr::tr("Measures"), parent),
      plot_(new PlotView("measures", this)),
      measure_(new QComboBox(this)) {
    measure_->setObjectName("shownMeasure");
    measure_->setAccessibleName(title());
    measure_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    plot_->addControl(measure_);
    setBody(plot_);
    connect(measure_, &QComboBox::currentIndexChanged, this, &MeasuresPage::draw);
    connect(&plot_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        emit cursorRequested(results_.iterationAt(results_.axisInUse(false), point.x()));
    });
}

bool MeasuresPage::isWanted(const Experiment& draft, const Results& results) const {
    return makesReports(draft.settings) ||
           findAlgorithm(*draft.instance.problem, draft.algorithm).shows.hasFront() ||
           !measuresOfAll(results).empty();
}

void MeasuresPage::showResults(const Results& results) {
    if (std::exchange(results_, results).plotsLike(results)) {
        plot_->canvas().setMarker(results.markerOn(results.axisInUse(false)));
        return;
    }
    const std::vector<Choice> all = measuresOfAll(results);
    if (!std::ranges::equal(all, firstNumbers(measure_->count()), {}, &Choice::id,
                            [this](int index) { return measure_->itemData(index).toString(); })) {
        const QSignalBlocker quiet(measure_);
        const QString chosen = measure_->currentData().toString();
        measure_->clear();
        std::ranges::for_each(all, [this](const Choice& own) { measure_->addItem(own.label, own.id); });
        measure_->setCurrentIndex(std::max(measure_->findData(chosen), 0));
    }
    measure_->setEnabled(all.size() > 1);
    draw();
}

void MeasuresPage::draw() {
    if (measure_->count() == 0) {
        plot_->setContent({.emptyReason = results_.trials.empty()
                                              ? results_.emptyReason
                                              : Tr::tr("These runs report no figures of their own.")});
        setNote({});
        return;
    }
    const ProgressAxis axis = results_.axisInUse(false);
    const Results shown = results_.thinned();
    Figure figure = shown.newFigure();
    figure.x = shown.progressAxis(axis);
    figure.y = {.title = measure_->currentText(), .allowsLog = true};
    Subplot& panel = figure.panels.emplace_back();
    for (const Trial& trial : shown.trials) {
        if (const auto place = trial.snapshot->about().findMeasure(measure_->currentData().toString())) {
            const Frames& frames = trial.snapshot->frames;
            panel.curves.push_back(
                {{trial.shortName,
                  trial.ink(),
                  {trial.tag()},
                  series(frames, [axis](const Frame& frame) { return progressOf(frame, axis); })},
                 series(frames, [index = *place](const Frame& frame) { return frame.measures[index]; })});
            if (shown.compares()) {
                figure.legend.push_back({trial.tag(), trial.shortName, trial.ink()});
            }
        }
    }
    plot_->setContent(figure, results_.historyData(writeMeasuresCsv));
    plot_->canvas().setMarker(results_.markerOn(axis));
    setNote(results_.about().limits.runs > 1 ? Tr::tr("The mean of the runs' latest values.") : QString());
}

} // namespace evoscope
