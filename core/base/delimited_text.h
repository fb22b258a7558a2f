#pragma once

#include "core/base/text_file.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace evoscope {

/// A table as a spreadsheet or a person saves it: fields separated by semicolons, tabs, commas or
/// spaces, whichever the file uses, and perhaps in quotes. Empty lines, comments that start with `#`, a
/// `sep=` line, and empty columns at both edges are dropped.
class DelimitedText {
public:
    struct Row {
        qint64 line = 0;
        QStringList fields;
        /// Those like 1.125 that a workbook has stored as numbers, and that so have one meaning.
        QStringList typedNumbers;
        /// The empty cells after the last of `fields`.
        qsizetype emptyAtEnd = 0;
    };

    /// With `hashIsData`, a comment needs a space after its `#`, so that a row such as "#N/A,5" is not lost.
    explicit DelimitedText(const TextFile& file, bool hashIsData = false);

    const QString& fileName() const { return name_; }
    /// Those of the file.
    const Notes& notes() const { return notes_; }
    QChar separator() const { return separator_; }

    const std::vector<Row>& rows() const { return rows_; }
    /// Takes a decimal comma as well as a point, and a percent sign.
    static std::optional<double> number(const QString& field);
    /// A field of money as a plain number, with its sign apart: "$1,200.50" is "1200.50" and "$". Any other
    /// field stays as it is.
    static std::pair<QString, QString> withoutCurrency(const QString& field);

    /// The rows in the file's first 4,000 bytes.
    static DelimitedText startOf(const TextFile& file);

    /// Throws a FileError for a number such as 1,200, unless the table shows that the mark is decimal.
    void requireOneMeaning(const Row& row, const QString& field) const;
    /// A number or an amount of money in a range. Throws a FileError for any other field.
    double amountIn(const Row& row, const QString& field, double minimum, double maximum) const;

    /// Throws a FileError.
    [[noreturn]] void fail(const Row& row, const QString& problem) const;

private:
    /// How the table's numbers use a point, or a comma.
    struct MarkUse {
        bool isUsed = false;
        bool isDecimal = false;
    };
    MarkUse useOf(QChar mark) const;

    QString name_;
    Notes notes_;
    QChar separator_;
    std::vector<Row> rows_;
    MarkUse point_;
    MarkUse comma_;
};

} // namespace evoscope
