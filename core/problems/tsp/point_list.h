#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

/// A city on each line, with spaces between its two or three coordinates. It may have a number or a name
/// before them or a name after them, and the first line may be the number of cities.
FormatInfo pointListFormat(bool isPath);

} // namespace evoscope
