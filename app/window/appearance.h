#pragma once
#include "widgets/common/icons.h"

class QMenu;

namespace evoscope {

/// Fills a menu with the choice of system, light or dark colours, and applies the one remembered.
void addThemeActions(QMenu& menu);

} // namespace evoscope
