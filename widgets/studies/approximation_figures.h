#pragma once // internal

#include "core/experiment/studies/approximation_study.h"
#include "widgets/plot/figure.h"

namespace evoscope {

// Both are against ε, on the instance of that name.

Figure statesKeptFigure(const QString& instance, const ApproximationStudy& study);
Figure ratiosFigure(const QString& instance, const ApproximationStudy& study);

} // namespace evoscope
