#pragma once

#include "core/problems/script/lua/lua_errors.h"

namespace evoscope {

/// Gives a Sandbox the parts of Lua's library that are safe: no files, programs, clocks or loading of code,
/// and nothing that runs for long where Lua's hook cannot end it. What differs between two runs of plain Lua
/// is replaced: math.random, and the order of pairs, next and table.sort.
void openSafeLibrary(lua_State* state);

} // namespace evoscope
