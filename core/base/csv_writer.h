#pragma once

#include "core/base/table.h"

#include <QIODevice>
#include <QStringList>

#include <string>

namespace evoscope {

enum class CsvStyle : std::uint8_t {
    Plain,
    DecimalComma, ///< with semicolons between fields
};

/// Writes comma-separated UTF-8 rows, whatever the locale.
class CsvWriter {
public:
    CsvWriter(QIODevice& device, const QStringList& header, CsvStyle style = CsvStyle::Plain);

    /// NaN becomes an empty field.
    CsvWriter& number(double value);
    /// Text that a spreadsheet would run as a formula gets a leading apostrophe.
    CsvWriter& text(const QString& value);
    /// Whole numbers with spaces between them, as one field.
    CsvWriter& digits(std::string_view value);
    void endRow();

private:
    QIODevice& device_;
    char separator_;
    std::string row_;
};

void writeCsv(QIODevice& device, const Table& table, CsvStyle style = CsvStyle::Plain);

/// Tables with the same columns, of which there is at least one. If `named`, a last column `experiment`
/// has each one's name.
void writeCsv(QIODevice& device, const std::vector<std::pair<QString, Table>>& tables, bool named,
              CsvStyle style = CsvStyle::Plain);

} // namespace evoscope
