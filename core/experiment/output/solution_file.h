#pragma once

#include "core/experiment/setup/solution_text.h"
#include "core/search/instance.h"
#include "core/search/solution.h"

namespace evoscope {

/// The table of a solution, which can be read back.
void writeSolutionCsv(QIODevice& device, const Instance& instance, const Solution& solution);

} // namespace evoscope
