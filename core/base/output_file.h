#pragma once

#include <QIODevice>
#include <QString>

#include <functional>

namespace evoscope {

/// Creates or replaces a file with what `write` puts out, whole or not at all. Throws Error on
/// failure, and then an earlier file is as it was. The path "-" is standard output.
void saveFile(const QString& path, const std::function<void(QIODevice&)>& write);

/// Throws InputError if saveFile could not create this path. Call it before work that takes long.
void requireWritable(const QString& path);

/// Changes with a file's content. Empty if there is no file that can be read.
QString stampOfFile(const QString& path);

/// Standard output, open descriptors, pipes and devices are written to, never replaced.
bool isStream(const QString& path);

} // namespace evoscope
