#pragma once

#include "core/problems/script/evaluator.h"

#include <memory>

namespace evoscope {

/// Starts a script's command, which answers each line of genes with a line of one or two numbers. It belongs
/// to the calling thread. Throws CommandNotAllowed and ScriptError.
std::unique_ptr<Evaluator> startCommand(const ScriptSource& source, const Declaration& declared);

} // namespace evoscope
