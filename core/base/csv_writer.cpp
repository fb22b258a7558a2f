#include "core/base/csv_writer.h"

#include "core/base/numbers.h"

#include <algorithm>
#include <cmath>

namespace evoscope {

CsvWriter::CsvWriter(QIODevice& device, const QStringList& header, CsvStyle style)
    : device_(device), separator_(style == CsvStyle::Plain ? ',' : ';') {
    // Without the mark, a spreadsheet takes the file for a legacy code page.
    row_ = style == CsvStyle::DecimalComma ? "\xef\xbb\xbf" : "";
    for (const QString& name : header) {
        text(name);
    }
    endRow();
}

CsvWriter& CsvWriter::number(double value) {
    if (!std::isnan(value)) {
        const auto before = std::ssize(row_);
        appendNumber(row_, value);
        std::replace(row_.begin() + before, row_.end(), '.', separator_ == ';' ? ',' : '.');
    }
    row_ += separator_;
    return *this;
}

CsvWriter& CsvWriter::text(const QString& value) {
    std::string field = value.toStdString();
    if (field.find_first_of("=+-@\t\r") == 0) {
        field.insert(0, 1, '\'');
    }
    if (field.find_first_of(",;\"\n\r") != std::string::npos) {
        field = '"' + QByteArray::fromStdString(field).replace('"', "\"\"").toStdString() + '"';
    }
    row_ += field + separator_;
    return *this;
}

CsvWriter& CsvWriter::digits(std::string_view value) {
    row_.append(value) += separator_;
    return *this;
}

void CsvWriter::endRow() {
    if (!row_.empty()) {
        row_.back() = '\n';
    }
    device_.write(row_.data(), static_cast<qint64>(row_.size()));
    row_.clear();
}

void writeCsv(QIODevice& device, const Table& table, CsvStyle style) {
    writeCsv(device, {{QString(), table}}, false, style);
}

void writeCsv(QIODevice& device, const std::vector<std::pair<QString, Table>>& tables, bool named,
              CsvStyle style) {
    QStringList header;
    std::ranges::transform(tables.front().second.columns, std::back_inserter(header), &Table::Column::key);
    const bool hasNames =
        std::ranges::any_of(tables, [](const auto& table) { return !table.second.names.empty(); });
    header << (hasNames ? QStringList{"name"} : QStringList())
           << (named ? QStringList{"experiment"} : QStringList());
    CsvWriter csv(device, header, style);
    for (const auto& [name, table] : tables) {
        for (const std::vector<double>& row : table.rows) {
            for (std::size_t column = 0; column < row.size(); ++column) {
                const QStringList& texts = table.columns[column].texts;
                texts.isEmpty() ? csv.number(row[column])
                                : csv.text(texts[static_cast<qsizetype>(row[column])]);
            }
            if (hasNames) {
                csv.text(table.nameIn(row));
            }
            (named ? csv.text(name) : csv).endRow();
        }
    }
}

} // namespace evoscope
