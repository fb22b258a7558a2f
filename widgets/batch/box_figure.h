#pragma once // internal

#include "widgets/batch/batch_figures.h"

namespace evoscope {

/// The final values on an instance, as a box in a named row for each variant.
BatchFigure boxFigure(const BatchResults& results, int instance, const Items& styles);

} // namespace evoscope
