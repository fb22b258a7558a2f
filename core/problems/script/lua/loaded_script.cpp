#include "core/problems/script/lua/loaded_script.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/lua/table_reader.h"

#include <cmath>

namespace evoscope {
namespace {

int wholeAt(lua_State* state, int index, const char* what, int least, int most) {
    const double number = lua_type(state, index) == LUA_TNUMBER ? lua_tonumber(state, index) : noValue;
    if (number != std::trunc(number) || number < least || number > most) {
        raise(state, Tr::tr("expected %1 to be %2, found %3")
                         .arg(what, Parameter{.minimum = 1.0 * least, .maximum = 1.0 * most}.expectation(),
                              describeValue(state, index)));
    }
    return static_cast<int>(number);
}

int pushGenes(Genes::Kind kind, lua_State* state) {
    Genes genes{.kind = kind, .length = wholeAt(state, 1, "n", 1, Genes::longest)};
    if (kind == Genes::Kind::Integers) {
        genes.low = wholeAt(state, 2, "low", -Genes::largestValue, Genes::largestValue - 1);
        genes.high = wholeAt(state, 3, "high", genes.low + 1, Genes::largestValue);
    } else if (kind == Genes::Kind::Permutation) {
        genes.low = 1;
        genes.high = genes.length;
    }
    std::construct_at(static_cast<Genes*>(lua_newuserdatauv(state, sizeof(Genes), 0)), genes);
    luaL_setmetatable(state, genesType);
    return 1;
}

/// The user must be able to see all that they agree to, so the words are few and printable.
int pushCommand(lua_State* state) {
    const int count = std::max(lua_gettop(state), 1);
    for (int index = 1; index <= count; ++index) {
        luaL_checkstring(state, index);
    }
    QStringList words;
    for (int index = 1; index <= count; ++index) {
        words << QString::fromUtf8(lua_tostring(state, index));
    }
    const QString all = words.join(u' ');
    if (words.front().isEmpty() || all.size() > 500 ||
        !std::ranges::all_of(all, [](QChar letter) { return letter.isPrint(); })) {
        raise(state, Tr::tr("expected a program and its arguments, in at most 500 printable characters"));
    }
    pushText(state, words.join(u'\n'));
    shielded(state, 1, [state] {
        *static_cast<int*>(lua_newuserdatauv(state, sizeof(int), 1)) = Sandbox::of(state).line();
        lua_insert(state, 1);
        lua_setiuservalue(state, 1, 1);
        luaL_setmetatable(state, commandType);
    });
    return 1;
}

int pushByOnes(lua_State* state) {
    luaL_checktype(state, 1, LUA_TFUNCTION);
    lua_settop(state, 1);
    lua_newuserdatauv(state, 0, 1);
    lua_insert(state, 1);
    lua_setiuservalue(state, 1, 1);
    luaL_setmetatable(state, byOnesType);
    return 1;
}

void pushSetting(lua_State* state, const QString& text) {
    const std::optional<double> number = parseNumber(text);
    if (number && *number == std::trunc(*number) && std::abs(*number) < 0x1p53 && !text.contains(u'.') &&
        !text.contains(u'e', Qt::CaseInsensitive)) {
        lua_pushinteger(state, static_cast<lua_Integer>(*number));
    } else if (number) {
        lua_pushnumber(state, *number);
    } else if (text == u"true" || text == u"false") {
        lua_pushboolean(state, text == u"true" ? 1 : 0);
    } else {
        pushText(state, text);
    }
}

} // namespace

void LoadedScript::load(const Work& before, const Work& after) {
    const auto run = [&](lua_State* state) {
        for (const char* type : {genesType, commandType, byOnesType}) {
            luaL_newmetatable(state, type);
            lua_pushboolean(state, 0);
            lua_setfield(state, -2, "__metatable"); // hidden, or a script could give it a finalizer
        }
        defineVocabulary();
        before(state);
        for (const auto& [key, text] : source_.values) {
            pushSetting(state, text);
            setGlobal(state, key);
        }
        sandbox_.compile((source_.file.text.starts_with("#!") ? "--" : "") + source_.file.text);
        lua_call(state, 0, 0);
        after(state);
    };
    try {
        sandbox_.protect(Declaration::usualSeconds, run);
    } catch (const ScriptError& error) {
        throw ScriptError(error.file(), error.line(), withDoubt(error));
    }
    isLoaded_ = true;
}

QString LoadedScript::withDoubt(const ScriptError& error) const {
    return doubt_.isEmpty() || !error.problem().startsWith(u"attempt to") ? error.problem()
                                                                          : error.problem() + u' ' + doubt_;
}

void LoadedScript::defineVocabulary() {
    sandbox_.define("bits", std::bind_front(pushGenes, Genes::Kind::Bits));
    sandbox_.define("integers", std::bind_front(pushGenes, Genes::Kind::Integers));
    sandbox_.define("permutation", std::bind_front(pushGenes, Genes::Kind::Permutation));
    sandbox_.define("command", pushCommand);
    sandbox_.define("by_ones", pushByOnes);
    sandbox_.define("readtable", [this](lua_State* state) {
        if (isLoaded_) {
            throw InputError(Tr::tr("read tables once, outside the function"));
        }
        const QString name = QString::fromUtf8(luaL_checkstring(state, 1));
        const std::stop_token stop = reading_.value_or(std::stop_token());
        const TextFile& table = findTable(source_, name, reading_.has_value(), stop);
        used_[table.name] = source_.tables.at(table.name);
        const QString doubt = pushTable(state, table);
        doubt_ = doubt_.isEmpty() ? doubt : doubt_;
        return 1;
    });
}

} // namespace evoscope
