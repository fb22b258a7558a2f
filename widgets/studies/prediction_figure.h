#pragma once // internal

#include "core/experiment/studies/questions/details.h"
#include "widgets/results/trial.h"

namespace evoscope {

/// The bounds along the setting, with what the trials have measured over them.
Figure predictionFigure(const Prediction& prediction, Prediction::Measure measure, int level,
                        const Results& results);

} // namespace evoscope
