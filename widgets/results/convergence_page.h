#pragma once

#include "widgets/results/result_page.h"

namespace evoscope {

/// Each trial's best and mean objective values, against the instance's bound.
Figure convergenceFigure(const Results& results, ProgressAxis axis);
inline Figure convergenceFigure(const Results& results, bool byEvaluations) {
    return convergenceFigure(results, byEvaluations ? ProgressAxis::Evaluations : ProgressAxis::Iterations);
}

class ConvergencePage final : public ResultPage {
    Q_OBJECT

public:
    explicit ConvergencePage(QWidget* parent = nullptr);

    bool plotsProgress() const override { return true; }
    void showResults(const Results& results) override;

private:
    PlotView* plot_;
    Results results_;
};

} // namespace evoscope
