#pragma once

#include "widgets/population/birth_story.h"

namespace evoscope {

/// How a child was made. Stages after the first `shown` are only named.
PopulationFigure birthFigure(const PopulationScene& scene, const std::shared_ptr<const Birth>& birth,
                             int shown);

/// As many as storyOf() gives.
inline int stageCount(const Birth& birth) {
    return static_cast<int>(birth.steps.size()) + (birth.parents.empty() ? 1 : 2);
}

} // namespace evoscope
