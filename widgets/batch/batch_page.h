#pragma once // internal

#include "widgets/batch/batch_view.h"
#include "widgets/results/result_page.h"

namespace evoscope {

/// The results of a batch. Whoever has the batch fills the view.
class BatchPage final : public ResultPage {
    Q_OBJECT

public:
    explicit BatchPage(QWidget* parent = nullptr);

    Workspace workspace() const override { return Workspace::Compare; }
    void showResults(const Results& /*results*/) override {}
    BatchView& view() const { return *view_; }

private:
    BatchView* view_;
};

} // namespace evoscope
