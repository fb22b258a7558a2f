#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

/// `qubo`: minimise x'Qx over strings of bits x, for a symmetric matrix Q. A solution lists the variables
/// at 1.
ProblemInfo quboProblem();

} // namespace evoscope
