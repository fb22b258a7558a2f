#pragma once

#include "core/base/headed_table.h"
#include "core/problems/problem_info.h"

namespace evoscope {

/// Makes an instance of a table. Throws FileError.
using TableReader = std::function<std::shared_ptr<Instance>(const HeadedTable&, const std::stop_token&)>;

/// The format of a spreadsheet saved as CSV.
FormatInfo tableFormat(const QString& id, const QString& name, const HeadedTable::Layout& layout,
                       TableReader read);

/// The headings of a column that names or numbers the rows. Its key is `name`.
QString nameHeadings();

/// Of these rows; empty if their names are only numbers from 1. Throws FileError for a row of totals.
QStringList namesIn(const HeadedTable& table, std::span<const HeadedTable::Row> rows);

/// The same for names that differ only in letter case, spacing or a final dot.
QString plainSpelling(const QString& name);

} // namespace evoscope
