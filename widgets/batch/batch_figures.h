#pragma once

#include "core/base/table.h"
#include "core/experiment/batch/batch_results.h"
#include "widgets/plot/figure.h"

namespace evoscope {

/// The choices of a plot: `figure`, `instance`, `axis`, `measure` and `against`. A `heat-map` has `shade`,
/// `across` and `up`, `ranks` has `ranking`, and `scaling` has `size`, `effort` and `curve`. Instances go by
/// their numbers from 1.
Parameters batchFigureParameters(const BatchResults& results);

/// The figure to show first if the usual one would be a tangle of curves, or empty.
QString clearestFigure(const BatchResults& results);

struct BatchFigure {
    Figure figure;
    Table table;
    /// One line on what it shows.
    QString note;
    /// What is wrong with a typed curve, which is then left out.
    QString fault;
    /// The part of the note that even the command line must give.
    QString warning;
};

/// `styles` are those of the variants, if they have any already. Throws ParameterError.
BatchFigure batchFigure(const BatchResults& results, const SettingTexts& choices, const Items& styles = {});

} // namespace evoscope
