#pragma once // internal

#include "core/problems/script/own/own_code.h"
#include "core/search/evolution/own_operators.h"

namespace evoscope {

/// The runs of a script that defines start() and step(). Of `operators`, only those that create, evaluate and
/// decode are used. Throws ScriptError for a text that does not load. Internal.
Plan planOfAlgorithmScript(const std::shared_ptr<const OwnCode>& code,
                           const Operators<OwnGenotype>& operators, const std::stop_token& stop);

} // namespace evoscope
