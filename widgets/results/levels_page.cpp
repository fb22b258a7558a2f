#include "widgets/results/levels_page.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/results/followed_levels.h"
#include "widgets/common/labels.h"
#include "widgets/common/view_state.h"
#include "widgets/results/level_figures.h"
#include "widgets/results/level_picker.h"

#include <QCheckBox>

namespace evoscope {

LevelsPage::LevelsPage(QWidget* parent)
    : ResultPage("levelsPage", Tr::tr("Levels"), parent),
      curves_(new PlotView("levels", this)),
      heatMap_(new PlotView("levels-heat-map", this)),
      picker_(new LevelPicker(*curves_)),
      separate_(new QCheckBox(Tr::tr("Separate"), this)),
      anySize_(new QCheckBox(Tr::tr("Any size"), this)) {
    separate_->setObjectName("separateLevels");
    separate_->setToolTip(plainToolTip(
        Tr::tr("Draws each level in a plot of its own. This is always on when experiments are compared.")));
    anySize_->setObjectName("thesisBounds");
    anySize_->setToolTip(plainToolTip(
        Tr::tr("Also draw the wider bounds that hold for any population size. The lower one ignores "
               "selection, and the upper one is the limit of a large population.")));
    curves_->addControl(separate_);
    curves_->addControl(anySize_);
    heatMap_->addControl(new QLabel(Tr::tr("All levels"), this));

    setBody(curves_, heatMap_, 0.65);

    connect(picker_, &LevelPicker::levelsEdited, this, &LevelsPage::redraw);
    connect(separate_, &QCheckBox::toggled, this, &LevelsPage::redraw);
    connect(anySize_, &QCheckBox::toggled, this, &LevelsPage::redraw);
    connect(&curves_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        emit cursorRequested(results_.iterationAt(results_.axisInUse(true), point.x()));
    });
    connect(&heatMap_->canvas(), &FigureCanvas::clicked, this, [this](QPointF point) {
        picker_->toggle(rows_.threshold(std::clamp(qRound(point.y()), 1, rows_.count())));
    });
}

void LevelsPage::showResults(const Results& results) {
    if (std::exchange(results_, results).plotsLike(results)) {
        showCursor();
    } else {
        redraw();
    }
}

void LevelsPage::demonstrate(const SettingTexts& view) {
    results_ = {};
    picker_->reset(view.contains("levels") ? view.at("levels") : QString());
    anySize_->setChecked(view.contains("thesis"));
}

void LevelsPage::redraw() {
    anySize_->setVisible(!results_.trials.empty() && results_.about().coverage.lower);
    const Levels followed =
        results_.trials.empty() ? Levels() : followedLevels(results_.about(), results_.trials);
    if (followed.count() == 0) {
        picker_->offer(nullptr, {});
        curves_->setContent({.emptyReason = whyNoLevels(results_)});
        heatMap_->setContent({.emptyReason = Tr::tr("The share of every level over time will appear here.")});
        setNote(Tr::tr("A level is the set of solutions that are at least as good as a threshold."));
        return;
    }
    // Under a slider the levels stay, so that their shares are seen to move. They give way only to higher
    // ones.
    const std::vector<double> suggested = suggestedThresholds(followed);
    const QString instance = viewKeyOf(results_.about().instance);
    if (std::exchange(suggestedFor_, instance) != instance || !results_.focus().isPreview ||
        followed.fitnessAt(suggested.back()) > followed.fitnessAt(suggested_.back())) {
        suggested_ = suggested;
    }
    picker_->offer(results_.focus().snapshot->sharedProtocol(), suggested_);
    separate_->setVisible(!results_.compares());
    const Levels shown = picker_->levels();
    std::vector<double> thresholds = followed.thresholds();
    std::ranges::copy(shown.thresholds(), std::back_inserter(thresholds));
    rows_ = followed.at(thresholds);

    const ProgressAxis axis = results_.axisInUse(true);
    PlotData tables = levelData(results_, rows_, writeLevelsCsv);
    tables.writeBandCsv = levelData(results_, rows_, writeBoundsCsv).writeCsv;
    curves_->setContent(levelCurvesFigure(results_.thinned(), shown,
                                          {.panelPerLevel = separate_->isChecked() || results_.compares(),
                                           .boundsForAnySize = anySize_->isChecked(),
                                           .axis = axis,
                                           .showsGaps = picker_->hasGaps()}),
                        tables);
    heatMap_->setContent(levelHeatMapFigure(results_, rows_, axis),
                         levelData(results_.focused(), rows_, writeLevelsCsv));
    showCursor();
    setNotes({requestLevels(results_, shown), picker_->remark(), remarkOnRuns(),
              fairnessNote(results_.trials, axis)});
}

void LevelsPage::showCursor() {
    for (const PlotView* plot : {curves_, heatMap_}) {
        plot->canvas().setMarker(results_.markerOn(results_.axisInUse(true)));
    }
}

std::vector<double> LevelsPage::suggestedThresholds(const Levels& among) const {
    std::vector<int> levels;
    for (const Trial& trial : results_.trials) {
        const std::vector<int> own = suggestLevels(*trial.snapshot, among);
        levels = levels.empty() || own.back() > levels.back() ? own : levels;
    }
    return thresholdsOf(among, levels);
}

QString LevelsPage::remarkOnRuns() const {
    const Snapshot& snapshot = *results_.focus().snapshot;
    const int runs = snapshot.about().limits.runs;
    QString what = runs > 1 ? Tr::tr("Mean of %1 runs.").arg(displayNumber(runs)) : Tr::tr("One run.");
    if (runs == 1 && snapshot.about().coverage.bandLower) {
        what = Tr::tr("One run. It may stray outside the bounds, which hold for the mean of many runs.");
    }
    const QString line =
        QStringList{what, frozenRunsNote(snapshot), levelBoundsNote(snapshot)}.join(u' ').simplified();
    return results_.compares() ? Tr::tr("%1: %2").arg(results_.focus().title(), line) : line;
}

} // namespace evoscope
