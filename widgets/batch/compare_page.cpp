#include "widgets/batch/compare_page.h"

#include "core/base/tr.h"
#include "core/experiment/batch/trial_batches.h"
#include "widgets/batch/batch_view.h"

namespace evoscope {

ComparePage::ComparePage(QWidget* parent)
    : ComparePage("comparePage", Tr::tr("Experiments on show"),
                  Tr::tr("The experiments on show are summed up and tested here once they have ended."),
                  parent) {}

ComparePage::ComparePage(const QString& name, const QString& title, const QString& emptyReason,
                         QWidget* parent)
    : ResultPage(name, title, parent), view_(new BatchView(this)) {
    view_->setObjectName("compareTabs");
    view_->setDocumentMode(true);
    view_->setEmptyReason(emptyReason);
    view_->showResults(nullptr);
    setBody(view_);
    hideNote();
}

void ComparePage::showResults(const Results& results) {
    std::vector<Trial> over;
    std::ranges::copy_if(results.trials, std::back_inserter(over),
                         [](const Trial& trial) { return trial.snapshot->isOver(); });
    compare(over);
}

void ComparePage::compare(const std::vector<Trial>& over) {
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
            for (const Trial& trial : over) {
                // The trials of one variant on several instances follow each other.
                if (styles.empty() || styles.back() != trial.style) {
                    styles.push_back(trial.style);
                }
            }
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
