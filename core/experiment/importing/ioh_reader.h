#pragma once // internal

#include "core/base/text_file.h"
#include "core/experiment/importing/foreign_runs.h"

#include <functional>

namespace evoscope {

/// Whether a text looks like the JSON file of IOHprofiler's logs.
bool looksLikeIohLog(std::string_view start);

/// Reads such a file, and the data files that it names. `readBeside` gets their paths from its folder. Throws
/// InputError.
RunGroups readIohLog(const TextFile& file, const std::function<TextFile(const QString&)>& readBeside);

} // namespace evoscope
