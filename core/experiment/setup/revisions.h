#pragma once

#include "core/experiment/setup/instance_source.h"

namespace evoscope {

/// Identifies how an algorithm behaves on an instance. It starts at 1, and grows with every change that can
/// give a seed another run there. Runs of different revisions are never mixed in one batch.
int revisionOf(const LoadedInstance& instance, const QString& algorithm);

} // namespace evoscope
