#pragma once // internal

#include "core/problems/script/lua/lua_errors.h"

#include <string_view>

namespace evoscope {

// Reading what a script has given. Internal.

/// For a message.
QString describeValue(lua_State* state, int index);

/// Rounding a large integer would make unequal values equal, and so prove a false optimum.
void requireExactNumber(lua_State* state, int index);

/// Raises an error, which calls it `what`, unless it is in the range.
double numberAt(lua_State* state, int index, const char* what, double least, double most);

/// Without any metatable of the globals. Returns its type.
int pushGlobal(lua_State* state, std::string_view name);

} // namespace evoscope
