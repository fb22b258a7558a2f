#pragma once

#include "core/base/notes.h"

#include <stop_token>
#include <string>

namespace evoscope {

/// An .xlsx file, as its archive gives it.
struct Workbook {
    QString name;
    /// Empty for a part that is not there.
    std::function<std::string(const QString& path)> part;
    std::size_t mostBytes = 0;
    Notes notes;
    std::stop_token stop;
};

/// The path of the part that lists the sheets.
QString mainPartOf(const Workbook& book);

/// A line for each row, with tabs between the cells. A formula gives its saved value, and a date its ISO
/// form. Without a name, it is the first sheet that is neither hidden nor empty. Throws InputError and
/// Cancelled.
std::string sheetOfWorkbook(const Workbook& book, const QString& sheet);

} // namespace evoscope
