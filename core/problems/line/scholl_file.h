#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

/// Scholl's precedence graphs of assembly lines: the number of tasks, their times, and then `before,after`
/// for each pair. They have no cycle time, so a FileGuide has to give one.
FormatInfo schollFormat();

} // namespace evoscope
