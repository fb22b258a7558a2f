#pragma once

#include "core/experiment/setup/instance_source.h"

#include <QJsonObject>

class QWidget;

namespace evoscope {

/// How the user has set the named lists, boxes, fields and tabs of a widget and its children. A widget with
/// more to keep has a property `viewState`, a QJsonObject.
QJsonObject viewStateOf(QWidget& root);

/// What it does not mention stays as it is. A list that does not have the item yet keeps it as `wantedItem`.
void restoreViewState(QWidget& root, const QJsonObject& state);

/// The name of that property.
inline constexpr const char* wantedItem = "wantedItem";

/// For view state that belongs to an instance.
QString viewKeyOf(const LoadedInstance& instance);

} // namespace evoscope
