#pragma once // internal

#include "core/experiment/studies/approximation_study.h"
#include "core/experiment/studies/census_study.h"
#include "core/experiment/studies/guarantee_study.h"
#include "core/experiment/studies/matrix_study.h"
#include "core/experiment/studies/prediction.h"
#include "core/experiment/studies/study.h"
#include "core/experiment/studies/versus_strategy.h"

// What each study has as Findings::detail. That of `approximation` is an ApproximationStudy.

namespace evoscope {

struct PredictionDetail {
    Prediction prediction;
    Prediction::Measure measure = Prediction::Measure::Share;
    /// 0 if the prediction lacks that measure.
    int level = 0;
};

struct MatricesDetail {
    std::shared_ptr<const Protocol> about;
    MatrixReport report;
};

struct GuaranteeDetail {
    GuaranteeProposal proposal;
    std::optional<GuaranteeOutcome> outcome;
};

struct VersusDetail {
    DominanceReport dominance;
    /// Of the trial in focus; 0 if there is nothing to compare.
    int level = 0;
};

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

/// The highest level of the trial in focus that a third of some trial's runs have reached.
int suggestGoal(const std::vector<Trial>& trials, const Levels& levels);

/// `distinct` and `method`, with which `local-optima` takes counts that are made already and needs no
/// instance.
Parameters censusCountParameters();

} // namespace evoscope
