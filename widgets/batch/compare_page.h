#pragma once

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

namespace evoscope {

class BatchView;

/// The summary, plots and tests that a batch has, for the trials on show that are over.
class ComparePage : public ResultPage {
    Q_OBJECT

public:
    explicit ComparePage(QWidget* parent = nullptr);

    Workspace workspace() const override { return Workspace::Compare; }
    void showResults(const Results& results) override;

protected:
    ComparePage(const QString& name, const QString& title, const QString& emptyReason, QWidget* parent);

    BatchView& view() const { return *view_; }
    void compare(const std::vector<Trial>& over);

private:
    BatchView* view_;
    std::vector<Trial> shown_;
    BackgroundJob job_;
};

} // namespace evoscope
