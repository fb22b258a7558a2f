#pragma once

#include "core/experiment/analysis/scaling.h"
#include "widgets/batch/batch_figures.h"

namespace evoscope {

/// `curves` are formulas to draw beside the points, with semicolons between them.
BatchFigure scalingFigure(const Scaling& scaling, const QString& objectiveName, const QString& curves);

} // namespace evoscope
