#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

ProblemInfo scriptProblem();

/// The script that the settings of its generator name: a file or a template. Throws InputError.
TextFile scriptFileOf(const Settings& settings, const std::stop_token& stop = {});

} // namespace evoscope
