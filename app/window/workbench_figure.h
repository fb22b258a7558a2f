#pragma once

#include "core/base/parameter.h"
#include "core/experiment/workbench/workbench.h"
#include "widgets/plot/figure.h"

namespace evoscope {

struct BatchFigure;
class OffscreenViews;

// `choices` are the options of --export.

/// With the experiment, the cursor and the axis that they name. Throws InputError.
Workbench chosenWork(Workbench workbench, const SettingTexts& choices);
/// The figure that they name, or else the page in view.
QString viewOf(const Workbench& workbench, const SettingTexts& choices);
void chooseLevels(OffscreenViews& views, const SettingTexts& choices);

/// On the scales that it prefers. Throws InputError for a wrong curve.
ViewedFigure viewedFigure(const BatchFigure& plot);

/// A plot of a saved workbench, drawn by the window's own pages as they were saved. `choices` may have
/// `figure`, which is the name of a plot, `experiment`, `instance`, `levels`, `axis`, `measure` and
/// `against`. Throws Error.
ViewedFigure workbenchFigure(const QString& path, const SettingTexts& choices);

} // namespace evoscope
