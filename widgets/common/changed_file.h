#pragma once // internal

#include <QString>

#include <functional>

class QWidget;

namespace evoscope {

/// Calls `save` with the path at once, unless the file is there and no longer has this stamp. Then it asks
/// first, and may call it with a free name beside the file, to keep both. Internal.
void saveUnlessChanged(QWidget* parent, const QString& path, const QString& stamp,
                       const std::function<void(const QString&)>& save);

} // namespace evoscope
