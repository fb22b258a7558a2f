#pragma once

#include "core/base/delimited_text.h"

#include <QHash>

#include <span>

namespace evoscope {

/// A table whose columns are known by the names in its header, in any order and letter case, and with or
/// without a unit in brackets. Rows before the header are a title.
class HeadedTable : public DelimitedText {
public:
    /// The columns of a kind of table. Each is its key and then its other names, with `|` between.
    struct Layout {
        QStringList required;
        QStringList allowed;
        /// The keys of the columns, for each width in which the table may come without a header.
        std::vector<QStringList> bare;
        /// Whether unknown columns of numbers are skipped, as those of text are.
        bool skipsNumbers = false;

        /// The first name of each.
        static QStringList keysOf(QStringList columns);
        /// Empty for a heading that is not known.
        QString keyOf(const QString& heading) const;
    };

    /// Throws FileError if a required column is missing, or an unknown one might matter.
    HeadedTable(const TextFile& file, const Layout& layout);

    /// A quick look: whether one of the file's first lines has all these words.
    static bool mentions(const TextFile& file, const QStringList& words);
    /// A quick look: whether the file starts with such a header, or with bare rows between commas or
    /// semicolons.
    static bool begins(const TextFile& file, const Layout& layout);

    /// The `kg` of `Weight (kg)` or `Weight, kg`; empty if there is none.
    static QString unitIn(const QString& heading);
    QString unitOf(const QString& column) const;
    /// Or the user has named the columns.
    bool hasHeader() const { return first_ > 0 || !guide_.columns.isEmpty(); }
    const FileGuide& guide() const { return guide_; }
    bool has(const QString& column) const { return columns_.contains(column); }
    /// The rows after the header.
    std::span<const Row> records() const { return std::span(rows()).subspan(first_); }
    /// Empty if the table has no such column.
    QString textIn(const Row& row, const QString& column) const {
        return row.fields.value(columns_.indexOf(column));
    }
    /// Nothing for an empty field. Throws FileError for one that is not a number in the range.
    std::optional<double> numberIn(const Row& row, const QString& column, double minimum,
                                   double maximum) const;
    /// The same for a field that must be filled.
    double requiredIn(const Row& row, const QString& column, double minimum, double maximum) const;
    /// For a number outside the columns, such as one in the title.
    double numberOf(const Row& row, const QString& field, const QString& name, double minimum,
                    double maximum) const;

private:
    void readHeader(const Row& header, const Layout& layout);
    void followGuide();

    FileGuide guide_;
    /// The first that was met under each heading.
    mutable QHash<QString, QString> currencies_;
    std::size_t first_ = 0;
    /// Empty for one that is skipped.
    QStringList columns_;
};

} // namespace evoscope
