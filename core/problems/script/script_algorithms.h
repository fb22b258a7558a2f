#pragma once

#include "core/search/genes.h"
#include "core/search/plan.h"

namespace evoscope {

/// All that scripts with such genes can be run with, `auto` first.
std::vector<AlgorithmInfo> scriptAlgorithms(Genes::Kind kind);

/// The same for scripts with several objectives.
std::vector<AlgorithmInfo> paretoScriptAlgorithms(bool permutes);

} // namespace evoscope
