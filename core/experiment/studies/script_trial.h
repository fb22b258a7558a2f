#pragma once // internal

#include "core/experiment/setup/experiment.h"

namespace evoscope {

/// Runs an experiment with a user's operators or algorithm for a few iterations. Returns a line that shows
/// one of its children, and what the script has printed. Throws InputError and Cancelled.
QString tryOwnScript(Experiment experiment, const std::stop_token& stop);

} // namespace evoscope
