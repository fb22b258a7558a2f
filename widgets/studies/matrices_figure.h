#pragma once // internal

#include "core/experiment/studies/questions/details.h"
#include "widgets/results/trial.h"

namespace evoscope {

/// A, B and their difference as heat maps, with crosses where monotonicity fails.
Figure matricesFigure(const std::shared_ptr<const Protocol>& about, const MatrixReport& report);

} // namespace evoscope
