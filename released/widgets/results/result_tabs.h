#pragma once

#include "widgets/workspaces/workspaces.h"

namespace evoscope {

using ResultTabs = Workspaces;

} // namespace evoscope
