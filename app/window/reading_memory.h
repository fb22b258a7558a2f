#pragma once

#include "core/experiment/setup/instance_source.h"

namespace evoscope {

/// Keeps, between starts, what the user has said that a file is.
void rememberReading(const LoadedInstance& instance);

/// Loads a file as the user said last time, provided that it still begins with the same line and reads that
/// way. Otherwise it is loadInstance().
LoadedInstance loadAsRemembered(const InstanceSource& source, const std::stop_token& stop);

} // namespace evoscope
