#pragma once

#include "widgets/results/result_page.h"

class QPushButton;

namespace evoscope {

class NumberTable;

/// The best solution of the trial in focus, at the cursor: as a picture and as a table.
class SolutionPage final : public ResultPage {
    Q_OBJECT

public:
    explicit SolutionPage(QWidget* parent = nullptr);

    void showResults(const Results& results) override;

private:
    void showNothing(const QString& reason);

    PlotView* picture_;
    NumberTable* table_;
    QPushButton* watch_;
    /// What that button runs.
    std::optional<Experiment> watched_;
    /// What is on show, so that a refresh with the same solution leaves the table's scroll position alone.
    std::shared_ptr<const Solution> shown_;
    QString shownName_;
    Verdict verdict_;
};

} // namespace evoscope
