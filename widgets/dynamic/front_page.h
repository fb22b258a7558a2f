#pragma once

#include "core/experiment/studies/front_study.h"
#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

namespace evoscope {

/// The front of a population, against the exact Pareto front.
class FrontPage final : public ResultPage {
    Q_OBJECT

public:
    explicit FrontPage(QWidget* parent = nullptr);

    bool appliesTo(const Experiment& draft) const override;
    void showResults(const Results& results) override;

private:
    void redraw();
    void seekExactFront(const Fronts& fronts);

    PlotView* plot_;
    Results results_;
    /// The instance whose exact front is known or sought.
    std::shared_ptr<const Instance> instance_;
    std::shared_ptr<const std::vector<Losses>> exact_;
    BackgroundJob job_;
};

} // namespace evoscope
