#pragma once

#include "core/base/archive.h"
#include "core/experiment/setup/experiment.h"

namespace evoscope {

/// When reading, the protocol has its instance, algorithm, settings and scale, which must fit those stored.
void transferProtocol(Archive& archive, Protocol& about);

} // namespace evoscope
