#pragma once // internal

#include "core/base/delimited_text.h"
#include "core/problems/script/lua/table_reader.h"

namespace evoscope {

/// The place of the header among the rows, of which there are some, if they have one. A doubtful choice gets
/// a note. Internal.
std::optional<std::size_t> findHeader(const TextFile& file, std::span<const DelimitedText::Row> rows,
                                      const TableHints& hints);

} // namespace evoscope
