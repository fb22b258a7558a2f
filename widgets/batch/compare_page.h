#pragma once

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

namespace evoscope {

class BatchView;

/// The summary, plots and tests that a batch has, for the trials on show that are over.
class ComparePage final : public ResultPage {
    Q_OBJECT

public:
    explicit ComparePage(QWidget* parent = nullptr);

    void showResults(const Results& results) override;

private:
    BatchView* view_;
    std::vector<Trial> shown_;
    BackgroundJob job_;
};

} // namespace evoscope
