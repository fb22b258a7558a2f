#include "widgets/batch/compare_page.h"

#include "core/base/tr.h"
#include "core/experiment/results/trial_batches.h"
#include "widgets/batch/batch_view.h"

namespace evoscope {

ComparePage::ComparePage(QWidget* parent)
    : ResultPage("comparePage", Tr::tr("Compare"), parent), view_(new BatchView(this)) {
    view_->setObjectName("compareTabs");
    view_->setDocumentMode(true);
    view_->setEmptyReason(
        Tr::tr("The experiments on show are summed up and tested here once they have ended."));
    view_->showResults(nullptr);
    setBody(view_);
    hideNote();
}

void ComparePage::showResults(const Results& results) {
    std::vector<Trial> over;
    std::ranges::copy_if(results.trials, std::back_inserter(over),
                         [](const Trial& trial) { return trial.snapshot->isOver(); });
    if (std::ranges::equal(over, shown_, [](const Trial& first, const Trial& second) {
            return first.snapshot == second.snapshot && first.name == second.name;
        })) {
        return;
    }
    shown_ = over;
    if (over.empty()) {
        job_.cancel();
        view_->showResults(nullptr);
        return;
    }
    job_.start(
        [this, over](const std::stop_token&, const BackgroundJob::Deliver& deliver) {
            Items styles;
            std::ranges::transform(over, std::back_inserter(styles), &Trial::style);
            deliver([this, styles, table = std::make_shared<const BatchResults>(tabulate(over))] {
                view_->showResults(table, styles);
            });
        },
        [this](const std::exception& exception) {
            view_->setEmptyReason(messageOf(exception));
            view_->showResults(nullptr);
        });
}

} // namespace evoscope
