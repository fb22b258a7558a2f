#include "widgets/dynamic/stages_page.h"

#include "core/base/csv_writer.h"
#include "core/base/tr.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/studies/table_study.h"
#include "widgets/dynamic/table_figures.h"

#include <QComboBox>

namespace evoscope {

StagesPage::StagesPage(QWidget* parent)
    : ResultPage("stagesPage", Tr::tr("Stages"), parent),
      table_(new PlotView("stages", this)),
      progress_(new PlotView("stage-progress", this)),
      choice_(new QComboBox(this)) {
    choice_->setObjectName("stageProgress");
    choice_->addItems({Tr::tr("States found"), Tr::tr("Time to finish")});
    progress_->addControl(choice_);
    setBody(table_, progress_, 0.6);
    connect(choice_, &QComboBox::currentIndexChanged, this, &StagesPage::redraw);
}

bool StagesPage::appliesTo(const Experiment& draft) const {
    return findAlgorithm(*draft.instance.problem, draft.algorithm).shows.stages;
}

void StagesPage::showResults(const Results& results) {
    results_ = results;
    redraw();
}

void StagesPage::redraw() {
    const auto picture =
        results_.trials.empty() ? nullptr : tablePictureOf(*results_.focus().snapshot->frames.back());
    wantSecond(picture && picture->finished);
    if (!picture) {
        table_->setContent({.emptyReason = Tr::tr("Press Run to see the table of stages and states fill.")});
        setNote({});
        return;
    }
    const PlotData stages = results_.focused().historyData(writeStagesCsv);
    table_->setContent(tableFigure(results_), stages);
    if (!picture->finished) {
        setNote(Tr::tr("Each stage is made from the one before. Lower the speed, or press Play, to watch "
                       "it. DP as evolution fills the same table in random order."));
    } else if (choice_->currentIndex() == 0) {
        progress_->setContent(stageSharesFigure(results_), stages);
        progress_->canvas().setMarker(results_.marker());
        setNote(picture->finalStates.empty()
                    ? Tr::tr("Both tables are shown after the same number of transitions. Trimming keeps "
                             "different states in each, so the share compares only how many they have.")
                    : Tr::tr("Both tables after the same number of transitions. A state counts as found once "
                             "it is as good as that of dynamic programming."));
    } else {
        showCompletion();
    }
}

void StagesPage::showCompletion() {
    const CompletionTimes times = CompletionTimes::of(*results_.focus().snapshot);
    progress_->setContent(
        completionFigure(results_),
        {.writeCsv = [table = times.table()](QIODevice& device) { writeCsv(device, table); }});
    progress_->canvas().setMarker(std::nullopt);
    QString note = Tr::tr("Runs that have finished: %1 of %2.").arg(times.iterations.size()).arg(times.runs);
    if (!std::isnan(times.bound)) {
        note += u' ' + Tr::tr("The bound is on the mean, not on each run.");
    }
    setNote(times.runs == 1 ? note + u' ' + Tr::tr("Raise Runs to see a distribution.") : note);
}

} // namespace evoscope
