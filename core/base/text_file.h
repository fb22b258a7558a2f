#pragma once

#include "core/base/notes.h"

#include <QString>

#include <map>
#include <stop_token>
#include <string>

namespace evoscope {

/// A file's text in UTF-8 with "\n" line ends, however it was saved.
struct TextFile {
    QString name; ///< for messages
    std::string text;
    /// Which instance of a collection is wanted.
    QString member;
    /// Its readers add to them.
    Notes notes;
};

/// Files as they were read, by the path that named them.
using KeptFiles = std::map<QString, std::shared_ptr<const TextFile>>;

/// Unpacks gzip and binary DIMACS graphs. Decodes UTF-16, UTF-32, Windows-1251 and Latin-1, drops a
/// byte-order mark, and makes line ends and spaces plain. Throws InputError if the bytes are not text.
TextFile decodeText(const QString& name, std::string bytes, const std::stop_token& stop = {});

/// Reads and decodes a file of at most so many GiB. Throws InputError if that is not possible.
TextFile readTextFile(const QString& path, const std::stop_token& stop = {}, int mostGibibytes = 1);

} // namespace evoscope
