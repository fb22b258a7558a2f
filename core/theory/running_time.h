#pragma once

#include "core/theory/level_model.h"

namespace evoscope {

/// Element j-1 belongs to level j. The population keeps its best. Each recurrence gets `work`, as in
/// CountCurve::Effort. Throws Cancelled.
std::vector<RunningTime> runningTimes(const LevelModel& model, const PopulationModel& population,
                                      const std::stop_token& stop = {}, std::int64_t work = 1'000'000'000);

} // namespace evoscope
