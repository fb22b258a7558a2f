#pragma once

#include "core/base/numbers.h"

#include <QStringList>

#include <map>
#include <vector>

namespace evoscope {

/// Rows of numbers under named columns: `key` heads a CSV column, `label` a view's.
struct Table {
    struct Column {
        QString key;
        QString label;
        QString help;
        /// If there are any, a value is the place of its text among them.
        QStringList texts;
        /// Significant digits for people.
        int digits = 10;
        /// What the window and figures show in place of `texts`, if they are ids.
        QStringList shownTexts;

        const QStringList& textsToShow() const { return shownTexts.isEmpty() ? texts : shownTexts; }

        QString display(double value) const {
            return texts.isEmpty() ? displayNumber(value, digits) : texts[static_cast<qsizetype>(value)];
        }
    };
    std::vector<Column> columns;
    std::vector<std::vector<double>> rows;
    /// If not empty, a last column of text: the name that goes with each value of `namedColumn`.
    std::map<double, QString> names;
    std::size_t namedColumn = 0;

    const QString& nameIn(const std::vector<double>& row) const { return names.at(row[namedColumn]); }
};

} // namespace evoscope
