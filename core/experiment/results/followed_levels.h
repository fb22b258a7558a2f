#pragma once

#include "core/experiment/results/trial.h"

namespace evoscope {

/// The levels that show best what some trials on one instance did, in the units of `first`. They are its
/// recorded ones if the user chose those, if theory is about them, or if they leave out no value. Otherwise
/// they are round thresholds from where the runs began to the best value found, closer together towards that.
Levels followedLevels(const Protocol& first, const std::vector<Trial>& trials);

} // namespace evoscope
