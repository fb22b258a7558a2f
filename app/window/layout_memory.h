#pragma once

#include <QJsonObject>

class QMainWindow;

namespace evoscope {

/// Remembers the window's geometry and the positions of its named splitters.
void saveLayout(const QMainWindow& window);
void restoreLayout(QMainWindow& window);

/// The same as data.
QJsonObject layoutOf(const QMainWindow& window);
void restoreLayout(QMainWindow& window, const QJsonObject& layout);

} // namespace evoscope
