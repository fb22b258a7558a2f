#pragma once

#include "app/window/instance_chooser.h"

#include <QMenu>

namespace evoscope {

/// Offers the other ways to read the file on show.
QMenu* readAsMenu(QWidget* parent, const std::function<const LoadedInstance&()>& current,
                  InstanceChooser& chooser);

} // namespace evoscope
