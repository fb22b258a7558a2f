#include "core/problems/script/lua/interpreter.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_text.h"
#include "core/problems/script/supervision.h"

#include <cmath>

namespace evoscope {

Interpreter::Interpreter(ScriptSource source, const std::optional<std::stop_token>& reading)
    : script_(std::move(source), reading) {
    script_.load([](lua_State*) {}, [this](lua_State* state) { readDeclaration(state); });
}

void Interpreter::readDeclaration(lua_State* state) {
    const auto isSet = [&](const char* name) {
        sandbox().blame(lineThatSets(script_.source().file, name));
        lua_settop(state, 0);
        return pushGlobal(state, name) != LUA_TNIL;
    };
    const auto* genes =
        isSet("genes") ? static_cast<const Genes*>(luaL_testudata(state, 1, genesType)) : nullptr;
    if (genes == nullptr) {
        raise(state, Tr::tr("expected genes = bits(n), integers(n, low, high) or permutation(n), without the "
                            "word local"));
    }
    declared_.genes = *genes;
    if (isSet("optimum")) {
        declared_.optimum = numberAt(state, 1, "optimum", -Outcome::largest, Outcome::largest);
        declared_.optimumLine = sandbox().line();
    }
    if (isSet("timeout")) {
        declared_.timeout = numberAt(state, 1, "timeout", 0.1, 1e6);
    }
    declared_.noisy = isSet("noisy") && lua_toboolean(state, 1) != 0;
    if (isSet("objective") && lua_type(state, 1) == LUA_TSTRING) {
        declared_.objective =
            QString::fromUtf8(lua_tostring(state, 1)).left(60).simplified().removeIf([](QChar letter) {
                return !letter.isPrint();
            });
    }
    if (isSet("command") && (lua_istable(state, 1) || lua_isstring(state, 1) != 0)) {
        raise(state, Tr::tr(R"(a command is named as in maximize = command("python3", "model.py"))"));
    }
    readObjective(state);
    sandbox().blame(declared_.line);
}

void Interpreter::readObjective(lua_State* state) {
    sandbox().blame(lineThatSets(script_.source().file, "m(ax|in)imi[sz]e"));
    lua_settop(state, 0);
    for (const std::string_view name : {"maximize", "maximise", "minimize", "minimise"}) {
        if (pushGlobal(state, name) == LUA_TNIL) {
            lua_pop(state, 1);
        } else {
            declared_.minimise = name.starts_with("min");
        }
    }
    const auto* commandLine =
        lua_gettop(state) == 1 ? static_cast<const int*>(luaL_testudata(state, 1, commandType)) : nullptr;
    if (commandLine != nullptr) {
        declared_.line = *commandLine;
        lua_getiuservalue(state, 1, 1);
        declared_.command = QString::fromUtf8(lua_tostring(state, -1)).split(u'\n');
        return;
    }
    declared_.byOnes = lua_gettop(state) == 1 && luaL_testudata(state, 1, byOnesType) != nullptr;
    if (declared_.byOnes) {
        if (declared_.genes.kind != Genes::Kind::Bits) {
            raise(state, Tr::tr("by_ones needs genes = bits(n)"));
        }
        lua_getiuservalue(state, 1, 1);
        lua_remove(state, 1);
    }
    if (lua_gettop(state) != 1 || !lua_isfunction(state, 1)) {
        raise(state, Tr::tr("expected one function, maximize(x) or minimize(x), without the word local"));
    }
    declared_.line = sandbox().line();
    function_ = luaL_ref(state, LUA_REGISTRYINDEX);
    lua_newtable(state);
    genotype_ = luaL_ref(state, LUA_REGISTRYINDEX);
}

Outcome Interpreter::evaluate(std::span<const int> digits) {
    if (declared_.byOnes) {
        return evaluateOnes(static_cast<int>(std::ranges::count(digits, 1)));
    }
    digits_ = digits;
    return call();
}

Outcome Interpreter::evaluateOnes(int ones) {
    ones_ = ones;
    return call();
}

Outcome Interpreter::call() {
    sandbox().lendRandom(Supervision::random());
    try {
        sandbox().protect(declared_.timeout, [this](lua_State* state) { callFunction(state); });
    } catch (const ScriptError& error) {
        const QString argument = declared_.byOnes ? Tr::tr("The number of ones was %1.").arg(ones_)
                                                  : declared_.genes.mention(digits_);
        throw ScriptError(error.file(), error.line(), script_.withDoubt(error) + u' ' + argument);
    }
    return outcome_;
}

void Interpreter::pushGenotype(lua_State* state) const {
    // One table serves every call, unless the script has changed its length.
    lua_rawgeti(state, LUA_REGISTRYINDEX, genotype_);
    if (lua_rawlen(state, 2) != digits_.size()) {
        lua_pop(state, 1);
        lua_createtable(state, static_cast<int>(digits_.size()), 0);
        lua_pushvalue(state, 2);
        lua_rawseti(state, LUA_REGISTRYINDEX, genotype_);
    }
    lua_Integer index = 0;
    for (const int low = declared_.genes.low; const int digit : digits_) {
        lua_pushinteger(state, digit + low);
        lua_seti(state, 2, ++index);
    }
}

void Interpreter::callFunction(lua_State* state) {
    lua_rawgeti(state, LUA_REGISTRYINDEX, function_);
    declared_.byOnes ? lua_pushinteger(state, ones_) : pushGenotype(state);
    lua_call(state, 1, 2);
    const double value = lua_type(state, 1) == LUA_TNUMBER ? lua_tonumber(state, 1) : noValue;
    const double violation = lua_type(state, 2) == LUA_TNUMBER ? lua_tonumber(state, 2) : noValue;
    if (const QString fault = Outcome::faultIn(value); !fault.isEmpty()) {
        raise(state,
              Tr::tr("expected the function to return %1, found %2").arg(fault, describeValue(state, 1)));
    }
    if (const QString fault = lua_isnil(state, 2) ? QString() : Outcome::faultIn(violation);
        !fault.isEmpty()) {
        raise(state, Tr::tr("expected the second result, the distance from feasible, to be %1, found %2")
                         .arg(fault, describeValue(state, 2)));
    }
    if (std::abs(value) >= 0x1p53) {
        requireExactNumber(state, 1);
    }
    outcome_ = {.value = value, .violation = std::fmax(violation, 0)};
}

} // namespace evoscope
