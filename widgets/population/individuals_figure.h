#pragma once

#include "widgets/population/population_scene.h"

namespace evoscope {

/// Which individuals to draw, and which to point out.
struct Lineup {
    std::int64_t iteration = 0;
    /// The fittest first.
    Births members;
    /// By id, the colour of a frame around the row.
    std::map<std::int64_t, int> framed;
    /// Those with a greater id are drawn faintly, as not yet born.
    std::int64_t lastBorn = unlimited;
};

/// The individuals as rows of genes, with a line under those in each level. A row is a spot with its id.
PopulationFigure individualsFigure(const PopulationScene& scene, const Lineup& lineup);

} // namespace evoscope
