#include "core/problems/script/lua/lua_errors.h"

#include "core/base/error.h"
#include "core/problems/script/lua/sandbox.h"

namespace evoscope {

void raise(lua_State* /*state*/, const QString& message) {
    throw Error(message);
}

void pushCurrentException(lua_State* state) {
    try {
        throw;
    } catch (const LuaError&) {
        return;
    } catch (const Error& error) {
        tryShielded(state, 0, [&] { lua_pushstring(state, error.what()); });
    } catch (const std::exception&) {
        Sandbox::of(state).halt(std::current_exception());
        lua_pushnil(state);
    }
}

void pushText(lua_State* state, const QString& text) {
    const QByteArray bytes = text.toUtf8();
    shielded(state, 0, [&] { lua_pushstring(state, bytes.constData()); });
}

void setGlobal(lua_State* state, const QString& name) {
    const QByteArray bytes = name.toUtf8();
    shielded(state, 1, [&] { lua_setglobal(state, bytes.constData()); });
}

} // namespace evoscope
