#pragma once // internal

#include <QString>

#include <exception>
#include <lua.hpp>

namespace evoscope {

// Lua leaves an error by longjmp, which runs no destructors, and an exception must not pass through Lua.
// Nearly every call of Lua's can fail, if only for want of memory. Two rules keep them apart:
//  1. Lua calls C++ only through `fromLua`, so that code may throw.
//  2. Code that owns something with a destructor, be it a temporary, calls Lua only through `shielded` or the
//     functions below, or to read values and to push numbers.
// Internal.

/// An error of Lua's on its way through C++ code. Its value is on top of the stack.
class LuaError : public std::exception {};

/// Raises an error of Lua's, once the stack has unwound to `fromLua`.
[[noreturn]] void raise(lua_State* state, const QString& message);

/// For a catch block: pushes what Lua is to raise for the exception. An Error becomes its message, which a
/// script may catch. Anything else halts the sandbox.
void pushCurrentException(lua_State* state);

template <lua_CFunction function>
int fromLua(lua_State* state) {
    try {
        return function(state);
    } catch (const std::exception&) {
        pushCurrentException(state);
    }
    return lua_error(state);
}

template <class Work>
int enterShield(lua_State* state) {
    const Work& work = *static_cast<const Work*>(lua_touserdata(state, 1));
    lua_remove(state, 1);
    work();
    return lua_gettop(state);
}

/// Does `work`, which owns nothing, on a stack of its own that starts with the top `arguments` values. All
/// that it leaves there takes their place. Returns false, with the error's value on top, if Lua failed.
template <class Work>
bool tryShielded(lua_State* state, int arguments, Work work) {
    lua_pushcfunction(state, fromLua<enterShield<Work>>);
    lua_pushlightuserdata(state, &work);
    lua_rotate(state, -(arguments + 2), 2);
    return lua_pcall(state, arguments + 1, LUA_MULTRET, 0) == LUA_OK;
}

/// The same, but it throws LuaError.
template <class Work>
void shielded(lua_State* state, int arguments, Work work) {
    if (!tryShielded(state, arguments, work)) {
        throw LuaError();
    }
}

void pushText(lua_State* state, const QString& text);
/// To the value that it pops.
void setGlobal(lua_State* state, const QString& name);

} // namespace evoscope
