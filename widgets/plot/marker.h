#pragma once // internal

#include "widgets/plot/figure_scene.h"

namespace evoscope {

/// Paints the figure's marker, if it has one, over a scene that has drawn it.
void paintMarker(QPainter& painter, const FigureScene& scene, const ViewedFigure& viewed,
                 const PlotTheme& theme);

} // namespace evoscope
