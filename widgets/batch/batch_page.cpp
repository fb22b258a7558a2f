#include "widgets/batch/batch_page.h"

#include "core/base/tr.h"

namespace evoscope {

BatchPage::BatchPage(QWidget* parent)
    : ResultPage("batchPage", Tr::tr("A batch of many"), parent), view_(new BatchView(this)) {
    view_->setDocumentMode(true);
    view_->offerRuns();
    setBody(view_);
    hideNote();
}

} // namespace evoscope
