#pragma once

#include "core/problems/script/script.h"

namespace evoscope {

/// A BitProblem for a script on bits, and a plain Instance for the others. Each is a Script too. Throws
/// ScriptError and Cancelled.
std::shared_ptr<const Instance> scriptInstance(ScriptSource source, const std::stop_token& stop);

} // namespace evoscope
