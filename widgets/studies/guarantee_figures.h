#pragma once // internal

#include "core/experiment/studies/questions/details.h"
#include "widgets/results/trial.h"

namespace evoscope {

/// A histogram of the generations to a local optimum, with their mean against e·h.
Figure generationsFigure(const Results& results, const GuaranteeOutcome& outcome);
/// The share of runs at a local optimum by generation, against 1/e at h.
Figure successFigure(const Results& results, const GuaranteeOutcome& outcome);

} // namespace evoscope
