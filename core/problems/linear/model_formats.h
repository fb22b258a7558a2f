#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

/// Of `binary-program`.
std::vector<FormatInfo> modelFormats();

} // namespace evoscope
