#pragma once // internal

#include "core/problems/problem_info.h"

namespace evoscope {

/// If the problem has the generic evolutionary algorithms, they get the setting `operators`, and it gets the
/// algorithm `own`.
ProblemInfo withOwnAlgorithms(ProblemInfo problem);

} // namespace evoscope
