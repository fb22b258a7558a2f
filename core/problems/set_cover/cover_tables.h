#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

/// A sheet with a row for each set and a column for each element, or the other way round, and a mark where
/// the set has the element. A column or row `cost` tells which.
FormatInfo coverGridFormat();

/// A sheet with a row for each set, whose elements are listed in one cell.
FormatInfo setTableFormat();

} // namespace evoscope
