#pragma once // internal

#include "core/problems/problem_info.h"

namespace evoscope {

// The functions of the number of ones that courses use. Each has an optimum at all ones.

ProblemInfo jumpProblem();
ProblemInfo trapProblem();
ProblemInfo twoMaxProblem();
ProblemInfo cliffProblem();
ProblemInfo plateauProblem();
ProblemInfo needleProblem();

} // namespace evoscope
