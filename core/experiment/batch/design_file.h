#pragma once

#include "core/experiment/batch/batch_design.h"

#include <QJsonObject>

namespace evoscope {

// Experiment files. Paths in them are relative to the file, so that a folder can be moved whole.

inline constexpr int designVersion = 1;

enum class SavedKind : std::uint8_t { Other, Design, Results, Workbench };
/// By the start of a file. A file that starts like JSON and is no result file or workbench counts as a
/// design.
SavedKind savedKindOf(const QString& path);

/// `path` is that of the file which holds the object.
QJsonObject designJson(const BatchDesign& design, const QString& path);
/// Throws InputError.
BatchDesign designFromJson(const QJsonObject& object, const QString& path);

void saveDesign(const BatchDesign& design, const QString& path);
BatchDesign loadDesign(const QString& path);

} // namespace evoscope
