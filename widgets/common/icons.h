#pragma once // internal

#include <QIcon>

namespace evoscope {

/// One of the program's icons. It is sharp at any scale, and takes the text colour of the day.
QIcon themedIcon(const QString& name);

} // namespace evoscope
