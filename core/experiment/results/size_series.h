#pragma once

#include "core/experiment/results/trial.h"

namespace evoscope {

/// The trials that are over, on the generator or script of `instance`, and whose algorithm and settings have
/// run at several values of its parameters. Of two at the same values the later counts.
std::vector<std::vector<const Trial*>> sizeSeries(const std::vector<Trial>& trials,
                                                  const LoadedInstance& instance);

/// The same as trials for tabulate(): those of one series have one name and style.
std::vector<Trial> trialsOfSizes(const std::vector<Trial>& trials, const LoadedInstance& instance);

} // namespace evoscope
