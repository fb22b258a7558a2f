#pragma once

#include "core/base/delimited_text.h"

#include <algorithm>
#include <span>

namespace evoscope {

/// A table with names along its top and down one of its columns, which comes first here. Rows of one text
/// above it are a title.
class LabelledGrid {
public:
    explicit LabelledGrid(const DelimitedText& text);

    static std::span<const DelimitedText::Row> withoutTitle(const DelimitedText& text) {
        const auto first = std::ranges::find_if(text.rows(), [](const DelimitedText::Row& row) {
            return row.fields.count(QString()) != row.fields.size() - 1 ||
                   DelimitedText::number(row.fields.join(QString()));
        });
        return {first, text.rows().end()};
    }

    /// There are columns.
    const DelimitedText::Row& header() const { return header_; }
    const QString& corner() const { return corner_; }
    const QStringList& columns() const { return columns_; }
    /// The first field of each is its name, and cell() gives the others.
    std::span<const DelimitedText::Row> rows() const { return rows_; }
    static QString cell(const DelimitedText::Row& row, qsizetype column) {
        return row.fields.value(column + 1);
    }

    /// The first whose name is one of these, which have | between them and are in lower case. -1 if there is
    /// none.
    qsizetype findColumn(const QString& names) const {
        const auto found =
            std::ranges::find_if(columns_, [&names](const QString& own) { return isAmong(own, names); });
        return found == columns_.end() ? -1 : found - columns_.begin();
    }

    /// The same, or null.
    const DelimitedText::Row* findRow(const QString& names) const {
        const auto found = std::ranges::find_if(
            rows_, [&names](const DelimitedText::Row& row) { return isAmong(row.fields.front(), names); });
        return found == rows_.end() ? nullptr : &*found;
    }

    /// Whatever its letter case, and its unit in brackets.
    static bool isAmong(const QString& name, const QString& names) {
        return !name.isEmpty() &&
               (u'|' + names + u'|').contains(u'|' + name.section(u'(', 0, 0).trimmed().toLower() + u'|');
    }

private:
    /// -1 if there is none.
    qsizetype columnOfNames() const;
    void bringNamesToFront(const Notes& notes);

    std::vector<DelimitedText::Row> rows_;
    DelimitedText::Row header_;
    QString corner_;
    QStringList columns_;
};

/// Of a row or a column of costs, as findColumn takes them.
QString costHeadings();

} // namespace evoscope
