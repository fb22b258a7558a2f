#include "core/problems/script/lua/lua_values.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/problems/script/evaluator.h"

#include <cmath>

namespace evoscope {

QString describeValue(lua_State* state, int index) {
    switch (lua_type(state, index)) {
    case LUA_TNUMBER: {
        const double number = lua_tonumber(state, index);
        return std::isnan(number) ? QStringLiteral("nan") : QString::number(number, 'g', 15);
    }
    case LUA_TSTRING:
        return inQuotes(QString::fromUtf8(lua_tostring(state, index)));
    case LUA_TBOOLEAN:
        return lua_toboolean(state, index) != 0 ? "true" : "false";
    case LUA_TNONE:
        return QStringLiteral("nil");
    default:
        return luaL_typename(state, index);
    }
}

void requireExactNumber(lua_State* state, int index) {
    constexpr lua_Integer exact = lua_Integer{1} << 53;
    if (const lua_Integer whole = lua_isinteger(state, index) != 0 ? lua_tointeger(state, index) : 0;
        whole > exact || whole < -exact) {
        raise(state, Outcome::inexact(QString::number(whole)));
    }
}

double numberAt(lua_State* state, int index, const char* what, double least, double most) {
    requireExactNumber(state, index);
    const double number = lua_type(state, index) == LUA_TNUMBER ? lua_tonumber(state, index) : noValue;
    if (std::isnan(number) || number < least || number > most) {
        raise(state,
              Tr::tr("expected %1 to be %2, found %3")
                  .arg(what,
                       most == Outcome::largest
                           ? Outcome::faultIn(number)
                           : Parameter{.type = Parameter::Type::Real, .minimum = least, .maximum = most}
                                 .expectation(),
                       describeValue(state, index)));
    }
    return number;
}

int pushGlobal(lua_State* state, std::string_view name) {
    lua_pushglobaltable(state);
    lua_pushlstring(state, name.data(), name.size());
    const int type = lua_rawget(state, -2);
    lua_remove(state, -2);
    return type;
}

} // namespace evoscope
