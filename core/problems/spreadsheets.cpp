#include "core/problems/spreadsheets.h"

#include "core/base/tr.h"
#include "core/problems/summary_rows.h"

#include <QRegularExpression>

namespace evoscope {
namespace {

/// Whether the last row has no name, though the first has, and each of its numbers is the sum of those above.
bool sumsEarlierRows(const HeadedTable& table, std::span<const HeadedTable::Row> rows) {
    if (rows.size() < 3 || !table.textIn(rows.back(), "name").isEmpty() ||
        (table.textIn(rows.front(), "name").isEmpty() && rows.size() < 6)) {
        return false;
    }
    int sums = 0;
    for (qsizetype column = 0; column < rows.back().fields.size(); ++column) {
        double sum = 0;
        for (const HeadedTable::Row& row : rows.first(rows.size() - 1)) {
            sum += HeadedTable::number(row.fields.value(column)).value_or(noValue);
        }
        sums += std::abs(sum - HeadedTable::number(rows.back().fields[column]).value_or(noValue)) <
                        1e-9 * std::abs(sum)
                    ? 1
                    : 0;
    }
    return sums >= 2;
}

} // namespace

FormatInfo tableFormat(const QString& id, const QString& name, const HeadedTable::Layout& layout,
                       TableReader read) {
    return {.id = id,
            .name = name,
            .resemblance =
                [layout](const TextFile& file) {
                    return HeadedTable::begins(file, layout) ? Resemblance::Likely : Resemblance::None;
                },
            .read =
                [layout, own = std::move(read)](const TextFile& file, const std::stop_token& stop) {
                    const HeadedTable table(file, layout);
                    if (table.records().empty()) {
                        table.fail(table.rows().back(), Tr::tr("expected rows after the header."));
                    }
                    return own(table, stop);
                },
            .requiredColumns = HeadedTable::Layout::keysOf(layout.required),
            .otherColumns = HeadedTable::Layout::keysOf(layout.allowed),
            .keyOfHeading = std::bind_front(&HeadedTable::Layout::keyOf, layout)};
}

QString plainSpelling(const QString& name) {
    const QString plain = name.normalized(QString::NormalizationForm_KC).toCaseFolded().simplified();
    return plain.chopped(plain.endsWith(u'.') ? 1 : 0);
}

QString nameHeadings() {
    return QStringLiteral(
        "name|id|no|no.|#|№|n|number|index|label|item|project|product|city|town|node|point|имя|название|"
        "наименование|номер|предмет|товар|город|пункт|точка");
}

QStringList namesIn(const HeadedTable& table, std::span<const HeadedTable::Row> rows) {
    static const QRegularExpression totals(
        QStringLiteral(R"(\b(totals?|sum|average|mean|итог\w*|всего|сумма|среднее)\b)"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    QStringList names;
    bool telling = false;
    for (const HeadedTable::Row& row : rows) {
        const bool isNearEnd = &rows.back() - &row < 3;
        if (isNearEnd && (row.fields.front().contains(totals) || table.textIn(row, "name").contains(totals) ||
                          sumsEarlierRows(table, rows.first(&row - rows.data() + 1)))) {
            table.fail(row, Tr::tr("this looks like a row of totals. Remove it."));
        }
        names << table.textIn(row, "name");
        telling = telling || (!names.back().isEmpty() && names.back() != QString::number(names.size()));
    }
    refuseSummaryRows(table, rows, [&table](const HeadedTable::Row& row) {
        const QString name = table.textIn(row, "name");
        return name.isEmpty() ? row.fields.front() : name;
    });
    return telling ? names : QStringList();
}

} // namespace evoscope
