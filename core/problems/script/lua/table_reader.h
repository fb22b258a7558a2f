#pragma once

#include "core/problems/script/evaluator.h"

#include <lua.hpp>
#include <stop_token>

namespace evoscope {

/// The table of this name beside a script: a kept one or, if `mayRead`, one from the disk, which it keeps.
/// Throws InputError for anything that is no such table.
const TextFile& findTable(ScriptSource& source, const QString& name, bool mayRead,
                          const std::stop_token& stop);

/// Pushes a list of rows, each a list of numbers and texts. Under a header, a row also has its cells by name.
/// Returns a sentence on the first cell that is no number in a column of numbers, if there is one.
QString pushTable(lua_State* state, const TextFile& file);

} // namespace evoscope
