#pragma once

#include "core/base/parameter.h"
#include "widgets/plot/figure.h"

namespace evoscope {

struct ViewedFigure {
    Figure figure;
    Viewpoint viewpoint;
    /// What the window says under it.
    QString note;
};

struct BatchFigure;

/// On the scales that it prefers. Throws InputError for a wrong curve.
ViewedFigure viewedFigure(const BatchFigure& plot);

/// A plot of a saved workbench, drawn by the window's own pages as they were saved. `choices` may have
/// `figure`, which is the name of a plot, `experiment`, `instance`, `levels`, `axis`, `measure` and
/// `against`. Throws Error.
ViewedFigure workbenchFigure(const QString& path, const SettingTexts& choices);

} // namespace evoscope
