#include "core/problems/script/lua/interpreter.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/safe_library.h"
#include "core/problems/script/lua/table_reader.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/supervision.h"

#include <QRegularExpression>

#include <cmath>

namespace evoscope {
namespace {

constexpr const char* genesType = "genes";
constexpr const char* commandType = "command";
constexpr const char* byOnesType = "by_ones";

/// A value of Lua's for a message.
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

/// Rounding it would make unequal values equal, and so prove a false optimum.
void requireExactNumber(lua_State* state, int index) {
    constexpr lua_Integer exact = lua_Integer{1} << 53;
    if (const lua_Integer whole = lua_isinteger(state, index) != 0 ? lua_tointeger(state, index) : 0;
        whole > exact || whole < -exact) {
        raise(state, Outcome::inexact(QString::number(whole)));
    }
}

/// Without any metatable of the globals.
int pushGlobal(lua_State* state, std::string_view name) {
    lua_pushglobaltable(state);
    lua_pushlstring(state, name.data(), name.size());
    const int type = lua_rawget(state, -2);
    lua_remove(state, -2);
    return type;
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

/// The first line that sets a variable or defines a function, or else the last of all.
int lineThatSets(const TextFile& file, const QString& name) {
    const QString text = QString::fromStdString(file.text);
    const QRegularExpression setting(
        QStringLiteral(R"(^[ \t]*(local[ \t]+)?(function[ \t]+%1\b|%1[ \t]*=))").arg(name),
        QRegularExpression::MultilineOption);
    const qsizetype at = text.indexOf(setting);
    return 1 + static_cast<int>(text.left(at >= 0 ? at : text.size() - 1).count(u'\n'));
}

} // namespace

Interpreter::Interpreter(ScriptSource source, const std::optional<std::stop_token>& reading)
    : source_(std::move(source)), sandbox_(source_.name(), source_.seed) {
    const auto load = [&](lua_State* state) {
        for (const char* type : {genesType, commandType, byOnesType}) {
            luaL_newmetatable(state, type);
            lua_pushboolean(state, 0);
            lua_setfield(state, -2, "__metatable"); // hidden, or a script could give it a finalizer
        }
        defineVocabulary(reading);
        for (const auto& [key, text] : source_.values) {
            pushSetting(state, text);
            setGlobal(state, key);
        }
        sandbox_.compile((source_.file.text.starts_with("#!") ? "--" : "") + source_.file.text);
        lua_call(state, 0, 0);
        readDeclaration(state);
    };
    try {
        sandbox_.protect(Declaration::usualSeconds, load);
    } catch (const ScriptError& error) {
        throw ScriptError(error.file(), error.line(), withDoubt(error));
    }
    isLoaded_ = true;
}

QString Interpreter::withDoubt(const ScriptError& error) const {
    return doubt_.isEmpty() || !error.problem().startsWith(u"attempt to") ? error.problem()
                                                                          : error.problem() + u' ' + doubt_;
}

void Interpreter::defineVocabulary(const std::optional<std::stop_token>& reading) {
    sandbox_.define("bits", std::bind_front(pushGenes, Genes::Kind::Bits));
    sandbox_.define("integers", std::bind_front(pushGenes, Genes::Kind::Integers));
    sandbox_.define("permutation", std::bind_front(pushGenes, Genes::Kind::Permutation));
    sandbox_.define("command", pushCommand);
    sandbox_.define("by_ones", pushByOnes);
    sandbox_.define("readtable", [this, reading](lua_State* state) {
        if (isLoaded_) {
            throw InputError(Tr::tr("read tables once, outside the function"));
        }
        const QString name = QString::fromUtf8(luaL_checkstring(state, 1));
        const std::stop_token stop = reading.value_or(std::stop_token());
        const TextFile& table = findTable(source_, name, reading.has_value(), stop);
        used_[table.name] = source_.tables.at(table.name);
        const QString doubt = pushTable(state, table);
        doubt_ = doubt_.isEmpty() ? doubt : doubt_;
        return 1;
    });
}

void Interpreter::readDeclaration(lua_State* state) {
    const auto isSet = [&](const char* name) {
        sandbox_.blame(lineThatSets(source_.file, name));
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
        declared_.optimumLine = sandbox_.line();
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
    sandbox_.blame(declared_.line);
}

void Interpreter::readObjective(lua_State* state) {
    sandbox_.blame(lineThatSets(source_.file, "m(ax|in)imi[sz]e"));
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
    declared_.line = sandbox_.line();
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
    sandbox_.lendRandom(Supervision::random());
    try {
        sandbox_.protect(declared_.timeout, [this](lua_State* state) { callFunction(state); });
    } catch (const ScriptError& error) {
        const QString argument = declared_.byOnes ? Tr::tr("The number of ones was %1.").arg(ones_)
                                                  : declared_.genes.mention(digits_);
        throw ScriptError(error.file(), error.line(), withDoubt(error) + u' ' + argument);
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
