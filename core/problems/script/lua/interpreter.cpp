#include "core/problems/script/lua/interpreter.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/lua/problem_words.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_text.h"
#include "core/problems/script/supervision.h"

#include <cmath>

namespace evoscope {
namespace {

constexpr int mostObjectives = 3;

QString printableNameAt(lua_State* state, int index) {
    return QString::fromUtf8(lua_tostring(state, index)).left(60).simplified().removeIf([](QChar letter) {
        return !letter.isPrint();
    });
}

} // namespace

Interpreter::Interpreter(ScriptSource source, const std::optional<std::stop_token>& reading)
    : script_(std::move(source), reading), isSurveying_(reading.has_value()) {
    script_.load([](lua_State*) {}, [this](lua_State* state) { readDeclaration(state); });
}

void Interpreter::readDeclaration(lua_State* state) {
    const auto isSet = [&](const char* name) {
        sandbox().blame(lineThatSets(script_.source().file, name));
        lua_settop(state, 0);
        return pushGlobal(state, name) != LUA_TNIL;
    };
    const auto takeGenes = [&] {
        const std::optional<Genes> genes = genesAt(state, 1);
        declared_.genes = genes.value_or(Genes());
        return genes.has_value();
    };
    if (!isSet("genes") || !takeGenes()) {
        raise(state, Tr::tr("expected genes = bits(n), integers(n, low, high), permutation(n) or subset(n, "
                            "k), without the word local"));
    }
    if (isSet("optimum")) {
        declared_.optimum = numberAt(state, 1, "optimum", -Outcome::largest, Outcome::largest);
        declared_.optimumLine = sandbox().line();
    }
    if (isSet("timeout")) {
        declared_.timeout = numberAt(state, 1, "timeout", 0.1, 1e6);
    }
    declared_.noisy = isSet("noisy") && lua_toboolean(state, 1) != 0;
    if (isSet("objective") && lua_type(state, 1) == LUA_TSTRING) {
        declared_.objective = printableNameAt(state, 1);
    }
    for (int place = 1;
         place <= mostObjectives && lua_istable(state, 1) && lua_rawgeti(state, 1, place) == LUA_TSTRING;
         ++place) {
        declared_.objectives << printableNameAt(state, -1);
    }
    isSet("reference");
    for (int place = 1;
         place <= mostObjectives && lua_istable(state, 1) && lua_rawgeti(state, 1, place) == LUA_TNUMBER;
         ++place) {
        declared_.reference.push_back(lua_tonumber(state, -1));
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
    if (lua_gettop(state) == 1) {
        unwrapObjective(state, declared_);
    }
    if (!declared_.command.isEmpty()) {
        return;
    }
    if (declared_.byOnes && (declared_.genes.kind != Genes::Kind::Bits || declared_.genes.ones)) {
        raise(state, Tr::tr("by_ones needs genes = bits(n)"));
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
    drawsBefore_ = sandbox().draws();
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
    if (declared_.byOnes) {
        lua_pushinteger(state, ones_);
    } else {
        pushGenotype(state);
    }
    lua_call(state, 1, LUA_MULTRET);
    outcome_ = {};
    const int results = lua_gettop(state);
    luaL_checkstack(state, 2 * mostObjectives, nullptr);
    if (results > 0 && lua_istable(state, 1)) {
        readObjectives(state);
    } else {
        readValue(state, 1, 0);
    }
    constraints_ = 0;
    for (int index = 2; index <= results; ++index) {
        readConstraints(state, index);
    }
}

void Interpreter::readValue(lua_State* state, int index, int objective) {
    const double value = lua_tonumber(state, index);
    if (lua_type(state, index) != LUA_TNUMBER || !outcome_.setValue(objective, value)) {
        raise(state, Tr::tr("expected the function to return %1, found %2")
                         .arg(Outcome::faultIn(lua_type(state, index) == LUA_TNUMBER ? value : noValue),
                              describeValue(state, index)));
    }
    if (std::abs(value) >= 0x1p53) {
        requireExactNumber(state, index);
    }
}

void Interpreter::readObjectives(lua_State* state) {
    const lua_Unsigned count = lua_rawlen(state, 1);
    if (count < 2 || count > mostObjectives || declared_.byOnes) {
        raise(state, Tr::tr("expected the function to return a number, or a list of two or three objectives; "
                            "found a list of %1")
                         .arg(count));
    }
    outcome_.objectives = static_cast<int>(count);
    for (int objective = 0; objective < outcome_.objectives; ++objective) {
        lua_rawgeti(state, 1, objective + 1);
        readValue(state, -1, objective);
        lua_pop(state, 1);
    }
}

/// A number, or a list of them. After the second result, a text or a table of other things is some remark.
void Interpreter::readConstraints(lua_State* state, int index) {
    const auto read = [&](int own, bool mayIgnore) {
        const int type = lua_type(state, own);
        const std::vector<double>& residues = script_.source().residues;
        const double excess = lua_tonumber(state, own);
        if (type == LUA_TNUMBER
                ? !outcome_.addConstraint(excess, constraints_ < residues.size() ? residues[constraints_] : 0)
                : type != LUA_TNIL && (!mayIgnore || type == LUA_TBOOLEAN)) {
            raise(state,
                  Tr::tr("expected a result after the first, a distance from feasible, to be %1, found %2")
                      .arg(Outcome::faultIn(type == LUA_TNUMBER ? excess : noValue),
                           describeValue(state, own)));
        }
        if (type == LUA_TNUMBER && std::isfinite(excess) && isSurveying_) {
            constraintSizes_.resize(std::max(constraintSizes_.size(), constraints_ + 1));
            constraintSizes_[constraints_] = std::max(constraintSizes_[constraints_], std::abs(excess));
        }
        ++constraints_;
    };
    if (index > 2 || !lua_istable(state, index)) {
        read(index, index > 2);
        return;
    }
    for (lua_Integer place = 1; lua_rawgeti(state, index, place) != LUA_TNIL; ++place) {
        read(-1, false);
        lua_pop(state, 1);
    }
    lua_pop(state, 1);
}

std::vector<double> Interpreter::settleResidues() {
    // Rounding leaves some 1e-16 of the terms of a sum, and only the size of the results tells of those. A
    // constraint that was never more than such a residue is taken to have terms near 1.
    constexpr double share = 1e-12;
    constexpr double greatest = 1e-4;
    std::vector<double> residues;
    for (const double size : std::exchange(constraintSizes_, {})) {
        residues.push_back(std::min(share * (size < 4e-15 ? 1 : size), greatest));
    }
    isSurveying_ = false;
    script_.setResidues(residues);
    return residues;
}

std::optional<Items> Interpreter::writtenGenes() {
    if (declared_.byOnes) {
        return std::nullopt;
    }
    written_.clear();
    written_.reserve(digits_.size() + 1);
    sandbox().protect(declared_.timeout, [this](lua_State* state) {
        lua_rawgeti(state, LUA_REGISTRYINDEX, genotype_);
        for (std::size_t place = 0; place < std::min<lua_Unsigned>(lua_rawlen(state, 1), digits_.size() + 1);
             ++place) {
            const bool isNumber = lua_rawgeti(state, 1, static_cast<lua_Integer>(place) + 1) == LUA_TNUMBER;
            const double value = lua_tonumber(state, -1);
            // No gene can have the least integer, so that stands for all that is none.
            written_.push_back(isNumber && value == std::trunc(value) &&
                                       std::abs(value) <= Genes::largestValue
                                   ? static_cast<int>(value)
                                   : std::numeric_limits<int>::min());
            lua_pop(state, 1);
        }
    });
    const bool isSame = std::ranges::equal(written_, digits_, {}, {},
                                           [low = declared_.genes.low](int digit) { return digit + low; });
    return isSame ? std::nullopt : std::optional(written_);
}

} // namespace evoscope
