#include "core/problems/script/lua/own_script.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/script_text.h"

#include <cmath>

namespace evoscope {

OwnScript::OwnScript(const OwnCode& code, RunState& run)
    : code_(code),
      run_(run),
      script_(code.source),
      transfer_(code.space),
      reported_(code.reports.size(), noValue) {
    sandbox().limitMemory(code.mostBytes);
    sandbox().setPoll([&run] {
        throwIfStopped(run.stopToken());
        run.poll();
    });
}

OwnScript::~OwnScript() {
    PrintListener::hear(sandbox().printed());
}

void OwnScript::load(const LoadedScript::Work& before, const LoadedScript::Work& after) {
    // A script that is also the problem makes its data from the problem's seed.
    sandbox().lendRandom(code_.isAlsoProblem ? nullptr : &run_.random());
    script_.load(
        [&](lua_State* state) {
            defineWords(state);
            before(state);
        },
        [&](lua_State* state) {
            if (pushGlobal(state, "timeout") != LUA_TNIL) {
                sandbox().blame(lineThatSets(code_.source.file, "timeout"));
                seconds_ = numberAt(state, -1, "timeout", 0.1, 1e6);
            }
            lua_settop(state, 0);
            after(state);
        });
}

void OwnScript::call(const LoadedScript::Work& work) {
    sandbox().lendRandom(&run_.random());
    sandbox().protect(seconds_, work);
}

void OwnScript::defineWords(lua_State* state) {
    LuaGenotype::open(state);
    // A parameter of the script's keeps its own default.
    const auto give = [this, state](const char* name) {
        if (code_.parameters.contains(name)) {
            lua_pop(state, 1);
        } else {
            lua_setglobal(state, name);
        }
    };
    for (const auto& [name, value] :
         {std::pair{"n", genes().length}, {"low", genes().low}, {"high", genes().high}}) {
        lua_pushinteger(state, value);
        give(name);
    }
    lua_pushstring(state, std::array{"bits", "integers", "permutation"}[static_cast<int>(genes().kind)]);
    give("kind");
    sandbox().define("copy", [this](lua_State* own) {
        LuaGenotype::pushCopy(own, 1, genes());
        return 1;
    });
    sandbox().define("report", std::bind_front(&OwnScript::report, this));
    if (code_.space.distance && !code_.parameters.contains("distance")) {
        sandbox().define("distance", std::bind_front(&OwnScript::distance, this));
    }
    if (!code_.isAlsoProblem) {
        const auto refuse = [](lua_State* own) -> int {
            raise(own, Tr::tr("only the script of a problem can read tables. It may define the operators or "
                              "the algorithm too"));
        };
        sandbox().define("readtable", refuse);
        sandbox().define("readtext", refuse);
    }
}

int OwnScript::report(lua_State* state) {
    const auto known = std::ranges::find(code_.reports, std::string_view(luaL_checkstring(state, 1)));
    if (known == code_.reports.end()) {
        raise(
            state,
            Tr::tr(
                R"(write the name into the call, as in report("rate", rate). A script can report %1 numbers)")
                .arg(mostReports));
    }
    const double value = lua_isboolean(state, 2) ? lua_toboolean(state, 2) : luaL_checknumber(state, 2);
    reported_[known - code_.reports.begin()] = std::abs(value) <= Outcome::largest ? value : noValue;
    return 0;
}

int OwnScript::distance(lua_State* state) const {
    const auto city = [&](int argument) {
        const lua_Integer given = luaL_checkinteger(state, argument);
        luaL_argcheck(state, given >= 1 && given <= genes().length, argument, "out of range");
        return static_cast<int>(given) - 1;
    };
    const int from = city(1);
    lua_pushnumber(state, code_.space.distance(from, city(2)));
    return 1;
}

OwnScript::Function OwnScript::find(lua_State* state, const char* name) {
    if (pushGlobal(state, name) != LUA_TFUNCTION) {
        lua_pop(state, 1);
        return {.name = name};
    }
    lua_Debug about{};
    lua_pushvalue(state, -1);
    lua_getinfo(state, ">S", &about);
    return {.name = name,
            .reference = luaL_ref(state, LUA_REGISTRYINDEX),
            .line = std::max(about.linedefined, 1)};
}

void OwnScript::push(lua_State* state, const Function& function) {
    sandbox().blame(function.line);
    lua_rawgeti(state, LUA_REGISTRYINDEX, function.reference);
}

} // namespace evoscope
