#pragma once

#include <QMainWindow>

#include <functional>

namespace evoscope {

class Classroom;
class Exporter;
class InstanceChooser;
class ResultTabs;
class ScriptDesk;
class Session;
class SetupPanel;
class WorkbenchDocument;
struct Study;

/// What the main window's menus act on. Each part lives as long as the window.
struct MenuTargets {
    Session* session = nullptr;
    SetupPanel* setup = nullptr;
    InstanceChooser* chooser = nullptr;
    ScriptDesk* scripts = nullptr;
    ResultTabs* tabs = nullptr;
    WorkbenchDocument* document = nullptr;
    Exporter* exporter = nullptr;
    Classroom* classroom = nullptr;
    QMenu* recent = nullptr;
    QMenu* experiments = nullptr;
    QAction* presentation = nullptr;

    std::function<void()> startAnew;
    std::function<void(const QString& path)> open;
    std::function<void(bool paused)> start;
    std::function<void(const Study& study)> startStudy;
};

/// Fills the menu bar and adds the toolbar.
void addMainMenus(QMainWindow& window, const MenuTargets& targets);

} // namespace evoscope
