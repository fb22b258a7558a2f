#pragma once // internal

#include "core/base/text_file.h"
#include "core/experiment/importing/foreign_runs.h"

namespace evoscope {

/// Whether a table's header names an algorithm and an objective value.
bool looksLikeRunTable(const TextFile& file);

/// A table with a row for each run, or with several for the values of a run over time. Without a column for
/// it, the algorithm has the file's name, and the instance none. Throws InputError.
RunGroups readRunTable(const TextFile& file);

} // namespace evoscope
