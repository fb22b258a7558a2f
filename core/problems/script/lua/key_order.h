#pragma once // internal

#include "core/problems/script/lua/lua_errors.h"

namespace evoscope {

// Functions for the sandbox's own Lua code, which puts a table's keys in an order that is the same in every
// run: 1, 2, 3 and so on, other numbers, strings, booleans, and then the rest. Internal.

/// (table, key): the list of the keys after that one, or of all for nil. In place of all it gives nil for a
/// list that Lua itself goes through in order.
int sortedKeys(lua_State* state);

/// (table): the first key, or nil.
int leastKey(lua_State* state);

/// (list): sorts it and gives true if it has only integers, or only other numbers.
int sortNumbers(lua_State* state);

} // namespace evoscope
