#pragma once

#include "widgets/plot/figure_export.h"
#include "widgets/plot/plot_view.h"

#include <QMenu>

namespace evoscope {

/// As the user last chose it.
ExportStyle rememberedExportStyle();

/// Adds the action that asks for it, with a preview of the plot that `plot` gives, unless that is null.
void addExportStyleAction(QMenu& menu, QWidget* window, const std::function<const PlotView*()>& plot = {});

} // namespace evoscope
