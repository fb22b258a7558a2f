#pragma once // internal

#include <QWidget>

namespace evoscope {

class Workspaces;

/// The four workspaces as a row of buttons. Their actions are its own.
class WorkspaceSwitcher final : public QWidget {
public:
    WorkspaceSwitcher(Workspaces& workspaces, QWidget* parent);
};

} // namespace evoscope
