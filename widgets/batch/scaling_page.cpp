#include "widgets/batch/scaling_page.h"

#include "core/base/tr.h"
#include "core/experiment/results/size_series.h"
#include "widgets/batch/batch_view.h"

namespace evoscope {

ScalingPage::ScalingPage(QWidget* parent)
    : ComparePage(
          "scalingPage", Tr::tr("Over problem sizes"),
          Tr::tr("Choose Sweep > Problem Sizes. The plot begins once an experiment has ended at two sizes."),
          parent) {
    view().beginAtPlots("scaling");
}

bool ScalingPage::isWanted(const Experiment& draft, const Results& results) const {
    return results.sweepsInstance || !sizeSeries(results.onAllInstances, draft.instance).empty();
}

void ScalingPage::showDraft(const Experiment& draft) {
    instance_ = draft.instance;
}

void ScalingPage::showResults(const Results& results) {
    compare(trialsOfSizes(results.onAllInstances, instance_));
}

} // namespace evoscope
