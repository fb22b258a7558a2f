#pragma once // internal

#include "app/cli/command.h"
#include "app/usage/usage.h"

namespace evoscope::cli {

/// With the catalog's ids as the words to offer. Internal.
Usage programUsage(const std::vector<Command>& commands);

} // namespace evoscope::cli
