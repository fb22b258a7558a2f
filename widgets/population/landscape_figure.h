#pragma once

#include "widgets/population/population_scene.h"

namespace evoscope {

/// Every genotype of a few bits at its height, with the local optima and the population among them.
PopulationFigure landscapeFigure(const PopulationScene& scene);

} // namespace evoscope
