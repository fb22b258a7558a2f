#pragma once

#include "core/base/notes.h"

#include <QString>

#include <map>
#include <stop_token>
#include <string>

namespace evoscope {

/// What the user has said of a file that does not say it itself.
struct FileGuide {
    /// The key of each column of a table, or nothing for one to skip. Empty to go by the header.
    QStringList columns;
    /// Such as `capacity`. `skip` is the number of rows above the data.
    std::map<QString, QString> values;

    bool isEmpty() const { return columns.isEmpty() && values.empty(); }
    QString value(const QString& key) const { return values.contains(key) ? values.at(key) : QString(); }
};

/// A file's text in UTF-8 with "\n" line ends, however it was saved.
struct TextFile {
    QString name; ///< for messages
    std::string text;
    /// Which instance of a collection is wanted.
    QString member;
    /// Its readers add to them.
    Notes notes;
    FileGuide guide;
    /// It is made from a workbook: tabs separate its cells, and a number without quotes was stored as a
    /// number.
    bool isSheet = false;
};

/// Files as they were read, by the path that named them.
using KeptFiles = std::map<QString, std::shared_ptr<const TextFile>>;

/// Unpacks archives, workbooks and binary DIMACS graphs. Decodes UTF-16, UTF-32, Windows-1251 and Latin-1,
/// drops a byte-order mark, and makes line ends and spaces plain. Throws InputError if the bytes are not
/// text.
TextFile decodeText(const QString& name, std::string bytes, const std::stop_token& stop = {});

/// Reads and decodes a file of at most so many GiB. Throws InputError if that is not possible.
TextFile readTextFile(const QString& path, const std::stop_token& stop = {}, int mostGibibytes = 1);

/// The same for a path, or for `path#member`. That is a file of an archive, a sheet of a workbook, or else an
/// instance of a collection.
TextFile readFileOrMember(const QString& text, const std::stop_token& stop = {});

/// The file that such a text names.
QString pathWithoutMember(const QString& text);

} // namespace evoscope
