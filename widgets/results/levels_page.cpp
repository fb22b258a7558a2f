#include "widgets/results/levels_page.h"

#include "core/base/tr.h"
#include "core/experiment/output/summary.h"
#include "widgets/common/labels.h"
#include "widgets/results/level_figures.h"
#include "widgets/results/level_picker.h"

#include <QCheckBox>
#include <QSplitter>

namespace evoscope {

LevelsPage::LevelsPage(QWidget* parent)
    : ResultPage("levelsPage", Tr::tr("Levels"), parent),
      curves_(new PlotView("levels", this)),
      heatMap_(new PlotView("levels-heat-map", this)),
      picker_(new LevelPicker(*curves_)),
      separate_(new QCheckBox(Tr::tr("Separate"), this)),
      anySize_(new QCheckBox(Tr::tr("Thesis's bounds"), this)) {
    separate_->setObjectName("separateLevels");
    separate_->setToolTip(
        plainToolTip(Tr::tr("A panel for each level. Comparing experiments always uses it.")));
    anySize_->setObjectName("thesisBounds");
    anySize_->setToolTip(plainToolTip(
        Tr::tr("Also draw the wider bounds that hold for any population size. The lower one ignores "
               "selection, and the upper one is the limit of a large population.")));
    curves_->addControl(separate_);
    curves_->addControl(anySize_);
    heatMap_->addControl(new QLabel(Tr::tr("All levels"), this));

    auto* splitter = new QSplitter(this);
    splitter->setObjectName("levelsSplitter");
    splitter->addWidget(curves_);
    splitter->addWidget(heatMap_);
    splitter->setHandleWidth(14);
    splitter->setSizes({6500, 3500});
    setBody(splitter);

    connect(picker_, &LevelPicker::levelsEdited, this, &LevelsPage::redraw);
    connect(separate_, &QCheckBox::toggled, this, &LevelsPage::redraw);
    connect(anySize_, &QCheckBox::toggled, this, &LevelsPage::redraw);
    connect(&curves_->canvas(), &FigureCanvas::clicked, this,
            [this](QPointF point) { emit cursorRequested(point.x()); });
    connect(&heatMap_->canvas(), &FigureCanvas::clicked, this,
            [this](QPointF point) { picker_->toggle(qRound(point.y())); });
}

void LevelsPage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void LevelsPage::demonstrate(const SettingTexts& view) {
    results_ = {};
    picker_->reset(view.contains("levels") ? view.at("levels") : QString());
    anySize_->setChecked(view.contains("thesis"));
}

void LevelsPage::redraw() {
    anySize_->setVisible(!results_.trials.empty() && results_.setup().theory.lower);
    if (results_.trials.empty() || results_.setup().levels.count() == 0) {
        picker_->offer(nullptr, {});
        curves_->setContent({.emptyReason = whyNoLevels(results_)});
        heatMap_->setContent({.emptyReason = Tr::tr("The share of every level over time will appear here.")});
        setNote(Tr::tr("A level is the set of solutions that are at least as good as a threshold."));
        return;
    }
    picker_->offer(results_.focus().snapshot->setup, suggestedLevels());
    separate_->setVisible(!results_.compares());
    PlotData tables = results_.historyData(writeLevelsCsv);
    tables.writeBandCsv = results_.historyData(writeBoundsCsv).writeCsv;
    curves_->setContent(levelCurvesFigure(results_, picker_->levels(),
                                          {.panelPerLevel = separate_->isChecked() || results_.compares(),
                                           .boundsForAnySize = anySize_->isChecked()}),
                        tables);
    heatMap_->setContent(levelHeatMapFigure(results_), results_.focused().historyData(writeLevelsCsv));
    curves_->canvas().setMarker(results_.marker());
    heatMap_->canvas().setMarker(results_.marker());
    setNote(note());
}

std::vector<int> LevelsPage::suggestedLevels() const {
    std::vector<int> levels;
    for (const Trial& trial : results_.trials) {
        if (trial.snapshot->setup->levels.allFitness() == results_.setup().levels.allFitness()) {
            const std::vector<int> own = suggestLevels(*trial.snapshot);
            levels = levels.empty() || own.back() > levels.back() ? own : levels;
        }
    }
    return levels;
}

QString LevelsPage::note() const {
    const Snapshot& snapshot = *results_.focus().snapshot;
    const int runs = snapshot.setup->limits.runs;
    QString what = runs > 1 ? Tr::tr("Mean of %1 runs.").arg(displayNumber(runs)) : Tr::tr("One run.");
    if (runs == 1 && snapshot.setup->theory.bandLower) {
        what = Tr::tr("One run, which may leave the bounds: they are on the mean of many.");
    }
    const QString line = what + u' ' + levelBoundsNote(snapshot);
    return results_.compares() ? Tr::tr("%1: %2").arg(results_.focus().name, line) : line;
}

} // namespace evoscope
