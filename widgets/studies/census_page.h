#pragma once

#include "core/experiment/studies/census_study.h"
#include "widgets/studies/study_page.h"

namespace evoscope {

/// What is worked out from a census beyond its counts.
struct CensusAnalysis {
    /// What it was made from.
    std::shared_ptr<const Snapshot> snapshot;
    double confidence = 0;

    std::vector<CensusPoint> history;
    double exact = noValue;
    /// Once the run is over.
    std::optional<OptimaBounds> schnabel;
    std::optional<OptimaBounds> firstRepeat;
};

/// Distinct optima against trials, with the lower bound on their number and the exact count if it is known.
Figure censusFigure(const Results& results, const CensusAnalysis& analysis);

/// Counts local optima by multistart local search.
class CensusPage final : public StudyPage {
    Q_OBJECT

public:
    explicit CensusPage(QWidget* parent = nullptr);

    void showResults(const Results& results) override;

private:
    void refresh();
    void analyse(const std::shared_ptr<const Snapshot>& snapshot, double confidence);

    PlotView* plot_;
    Results results_;
    CensusAnalysis analysis_;
    std::shared_ptr<const Protocol> analysing_;
};

} // namespace evoscope
