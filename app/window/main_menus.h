#pragma once

#include <QMainWindow>

#include <functional>

namespace evoscope {

class BatchDesk;
class Classroom;
class Exporter;
class InstanceChooser;
class Workspaces;
class RunControls;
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
    Workspaces* workspaces = nullptr;
    WorkbenchDocument* document = nullptr;
    Exporter* exporter = nullptr;
    Classroom* classroom = nullptr;
    QMenu* recent = nullptr;
    RunControls* controls = nullptr;
    QMenu* extensions = nullptr;
    BatchDesk* batch = nullptr;
    QMenu* batches = nullptr;
    QAction* presentation = nullptr;

    std::function<void()> startAnew;
    std::function<void(const QString& path)> open;

    std::function<void(const Study& study)> startStudy;
};

/// Fills the menu bar and adds the toolbar.
void addMainMenus(QMainWindow& window, const MenuTargets& targets);

} // namespace evoscope
