#pragma once // internal

#include "core/experiment/studies/questions/details.h"
#include "widgets/results/trial.h"

namespace evoscope {

/// Distinct optima against trials, with the lower bound on their number and the exact count if it is known.
Figure censusFigure(const Results& results, const CensusAnalysis& analysis);

} // namespace evoscope
