#pragma once // internal

#include "widgets/batch/batch_figures.h"

namespace evoscope {

/// A critical-difference diagram: the variants on an axis of mean ranks, with bars over those that cannot be
/// told apart. `measure` is a value of comparisonParameter().
BatchFigure ranksFigure(const BatchResults& results, const QString& measure);

} // namespace evoscope
