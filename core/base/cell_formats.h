#pragma once // internal

#include <QString>

#include <cstdint>

namespace evoscope {

/// What a workbook shows a stored number as. Internal.
enum class CellKind : std::uint8_t { Number, Date, Time };

/// Of a number format that has this id and, unless it is built in, this code.
CellKind kindOfCellFormat(int id, const QString& code);

/// A date as ISO 8601 writes it, from the days since 1900 or 1904.
QString dateOfSerial(double days, bool from1904);

/// Undoes the escapes, such as _x000D_, for characters that XML cannot hold.
QString unescapedCellText(QString text);

} // namespace evoscope
