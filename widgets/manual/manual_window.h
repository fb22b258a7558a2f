#pragma once

#include <QString>

class QWidget;

namespace evoscope {

/// Opens the manual beside a window, or turns it, to a place such as "window.md#tabs".
void showManual(QWidget& owner, const QString& place);

} // namespace evoscope
