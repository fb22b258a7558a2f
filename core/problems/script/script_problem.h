#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

ProblemInfo scriptProblem();

} // namespace evoscope
