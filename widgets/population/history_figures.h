#pragma once

#include "widgets/population/population_scene.h"

namespace evoscope {

// The population over time. The scene has a history.

/// A heat map with a row for each gene.
PopulationFigure frequenciesFigure(const PopulationScene& scene);

PopulationFigure diversityFigure(const PopulationScene& scene);

/// The families that descend from the founders, and the ancestors of the best individual at an iteration.
PopulationFigure ancestryFigure(const PopulationScene& scene, std::int64_t iteration);

} // namespace evoscope
