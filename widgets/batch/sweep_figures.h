#pragma once // internal

#include "widgets/batch/batch_figures.h"

namespace evoscope {

// `measure` is the key of a column of the summary.

/// A series for each combination of the other settings.
BatchFigure sweepFigure(const BatchResults& results, int instance, const QString& measure,
                        const QString& key);

/// A panel for each combination of the other settings, and a frame around the best cell of all.
BatchFigure heatMapFigure(const BatchResults& results, int instance, const QString& measure,
                          const QString& across, const QString& up);

} // namespace evoscope
