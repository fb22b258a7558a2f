#pragma once

#include <QJsonObject>
#include <QStringList>

#include <string_view>

namespace evoscope {

/// Parses a JSON object that starts at `firstLine` of a file. Throws FileError.
QJsonObject parseJsonObject(const QString& fileName, std::string_view text, qint64 firstLine = 1);

/// Throws InputError unless the object says that it has this format, in a version from 1 to `newest`.
void requireFormat(const QString& fileName, const QJsonObject& object, const QString& format, int newest);

/// On one line, with the characters escaped that reading it as a text file would change.
QByteArray jsonLine(const QJsonObject& object);

} // namespace evoscope
