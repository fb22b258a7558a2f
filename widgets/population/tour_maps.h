#pragma once // internal

#include "widgets/population/birth_story.h"
#include "widgets/population/individuals_figure.h"

namespace evoscope {

// For a scene that has a map.

/// A wall of small maps, the shortest tour first. A map is a spot with its individual's id.
Figure tourWallFigure(const PopulationScene& scene, const Lineup& lineup);

/// The parents as small maps, and beside them a large one: the child after the first `shown` stages, with
/// each edge in the colour of where it comes from.
void paintFamily(QPainter& painter, const QRectF& area, const PlotTheme& theme, const PopulationScene& scene,
                 const Birth& birth, int shown);
/// What those colours mean.
std::vector<LegendEntry> familyLegend(const Birth& birth);

} // namespace evoscope
