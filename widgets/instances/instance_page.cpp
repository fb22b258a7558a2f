#include "widgets/instances/instance_page.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "widgets/instances/instance_sketch.h"

namespace evoscope {

InstancePage::InstancePage(QWidget* parent)
    : ResultPage("instancePage", Tr::tr("Instance"), parent), picture_(new PlotView("instance", this)) {
    setBody(picture_);
}

void InstancePage::showDraft(const Experiment& draft) {
    if (std::exchange(shown_, draft.instance.instance) == draft.instance.instance) {
        return;
    }
    job_.start(
        [this, loaded = draft.instance](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver([this, figure = instanceFigure(loaded, stop)] { picture_->setContent(figure); });
        },
        [this](const std::exception& exception) {
            picture_->setContent({.emptyReason = messageOf(exception)});
        });
}

void InstancePage::showResults(const Results& results) {
    setNote(results.trials.empty() ? results.emptyReason : QString());
}

} // namespace evoscope
