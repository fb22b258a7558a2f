#pragma once

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

namespace evoscope {

/// The instance in the forms, before any run.
class InstancePage final : public ResultPage {
    Q_OBJECT

public:
    explicit InstancePage(QWidget* parent = nullptr);

    void showDraft(const Experiment& draft) override;
    void showResults(const Results& results) override;

private:
    PlotView* picture_;
    std::shared_ptr<const Instance> shown_;
    BackgroundJob job_;
};

} // namespace evoscope
