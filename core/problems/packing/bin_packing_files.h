#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

inline constexpr int mostPackedItems = 100'000;

std::vector<FormatInfo> binPackingFormats();

} // namespace evoscope
