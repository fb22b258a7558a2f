#pragma once // internal

#include "widgets/results/result_page.h"

class QComboBox;

namespace evoscope {

/// One of the algorithm's own figures over time, such as a rate that a script reports.
class MeasuresPage final : public ResultPage {
    Q_OBJECT

public:
    explicit MeasuresPage(QWidget* parent = nullptr);

    bool isWanted(const Experiment& draft, const Results& results) const override;
    bool plotsProgress() const override { return true; }
    void showResults(const Results& results) override;

private:
    void draw();

    PlotView* plot_;
    QComboBox* measure_;
    Results results_;
};

} // namespace evoscope
