#pragma once // internal

#include "app/window/exporter.h"
#include "core/experiment/workbench/workbench.h"

namespace evoscope {

/// Asks for the range, length and size of an animation of a plot or of all panes, and has the exporter write
/// it. It returns at once.
void askForAnimation(QWidget* window, const Workbench& work, const PlotView& plot, Exporter& exporter);

} // namespace evoscope
