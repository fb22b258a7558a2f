#pragma once // internal

#include "core/base/labelled_grid.h"

#include <functional>

// Totals, extremes and means that a spreadsheet has beside its data. Internal.

namespace evoscope {

/// Whether a name has a word such as Total or Max. So may that of a firm or a person.
bool soundsLikeSummary(const QString& name);

/// Throws FileError for a row that has such a name and whose numbers bear it out. A last row that sums the
/// others under any other name gets a note.
void refuseSummaryRows(const DelimitedText& text, std::span<const DelimitedText::Row> rows,
                       const std::function<QString(const DelimitedText::Row&)>& nameOf);

/// The same, and for a column of totals.
void refuseSummaries(const DelimitedText& text, const LabelledGrid& grid);

} // namespace evoscope
