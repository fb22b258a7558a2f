#pragma once // internal

#include "core/base/delimited_text.h"

namespace evoscope {

/// What stands where there is no distance: nothing, a dash, or a word such as Inf.
bool isNoDistance(const QString& field);

/// Finds the square of distances in a sheet, with names along its top, its side, both or neither. Internal.
struct DistanceGrid {
    /// It adds a note to the table for whatever it leaves out or guesses.
    explicit DistanceGrid(const DelimitedText& table);

    qsizetype width(std::size_t row) const { return rows[row].fields.size() - (hasSide ? 1 : 0); }
    QString at(std::size_t row, qsizetype column) const {
        return rows[row].fields.value(column + (hasSide ? 1 : 0));
    }

    /// One for each city.
    std::vector<DelimitedText::Row> rows;
    bool hasSide = false;
    /// Empty if there are none.
    QStringList top;

private:
    void keepOneLabelColumn();
    void findLabels(const Notes& notes);
    void dropExtraColumns(const Notes& notes);
    void dropRowsBelow(const Notes& notes);
};

} // namespace evoscope
