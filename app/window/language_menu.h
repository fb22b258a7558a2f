#pragma once

#include <QMenu>

namespace evoscope {

/// Installs the language that the user last chose, or else the system's.
void installChosenLanguage();

/// The choice takes effect at the next start, and the menu offers to restart the window.
QMenu* languageMenu(QWidget* window);

/// A property of the window, set while it closes for a restart.
inline constexpr const char* restartProperty = "restarts";

} // namespace evoscope
