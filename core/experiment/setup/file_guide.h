#pragma once

#include "core/base/delimited_text.h"
#include "core/problems/problem_info.h"

namespace evoscope {

/// What follows the colon in a format's text, such as `items-csv:name,-,weight,profit,capacity=50`: the keys
/// of a table's columns in order, with `-` for one to skip, and values. Throws InputError if they do not suit
/// the format.
FileGuide guideIn(const QString& text, const FormatInfo& format);

/// The other way.
QString formatText(const FormatInfo& format, const FileGuide& guide);

/// The values that a guide may give, besides the columns if it names those.
Parameters guideParameters(const FormatInfo& format, bool namesColumns);

/// A first proposal for a table: its columns by their headings, the required ones that are left in order, and
/// the number of rows above the data as `skip`.
FileGuide proposeGuide(const DelimitedText& start, const FormatInfo& format);

/// What to call a column's key in the present language.
QString columnLabel(const QString& key);

/// For a file that no format reads: what it looks like, and what would be accepted. `problem` is null if none
/// was named.
QString describeUnknownFile(const TextFile& file, const ProblemInfo* problem);

/// Whether it begins with rows of several fields, and has numbers.
bool looksTabular(const TextFile& file);

} // namespace evoscope
