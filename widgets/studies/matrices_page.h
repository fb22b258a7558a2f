#pragma once

#include "core/experiment/studies/matrix_study.h"
#include "widgets/results/result_page.h"

namespace evoscope {

/// A, B and their difference as heat maps, with crosses where monotonicity fails.
Figure matricesFigure(const std::shared_ptr<const Protocol>& about, const MatrixReport& report);

class MatricesPage final : public ResultPage {
    Q_OBJECT

public:
    explicit MatricesPage(QWidget* parent = nullptr);

    bool appliesTo(const Experiment& draft) const override;
    void showResults(const Results& results) override;

private:
    PlotView* plot_;
    std::shared_ptr<const LevelModel> shown_;
};

} // namespace evoscope
