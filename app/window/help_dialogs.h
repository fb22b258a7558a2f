#pragma once

#include <QString>

#include <functional>

class QMainWindow;
class QWidget;

namespace evoscope {

void showAbout(QWidget* parent);
/// What the mouse and the keyboard do.
void showControls(QWidget* parent);

/// `page` gives the place in the manual that F1 opens.
void addHelpMenu(QMainWindow& window, const std::function<QString()>& page);

} // namespace evoscope
