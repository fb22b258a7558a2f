#include "core/problems/script/lua/problem_words.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"

#include <QRegularExpression>

#include <cmath>

namespace evoscope {
namespace {

constexpr const char* genesType = "genes";
constexpr const char* commandType = "command";
constexpr const char* wrapperType = "objective";

int wholeAt(lua_State* state, int index, const char* what, int least, int most) {
    const double number = lua_type(state, index) == LUA_TNUMBER ? lua_tonumber(state, index) : noValue;
    if (number != std::trunc(number) || number < least || number > most) {
        raise(state, Tr::tr("expected %1 to be %2, found %3")
                         .arg(what, Parameter{.minimum = 1.0 * least, .maximum = 1.0 * most}.expectation(),
                              describeValue(state, index)));
    }
    return static_cast<int>(number);
}

/// Lua runs no destructors, so genes are a row of integers there: these, and then any ranges.
enum GenesField : std::uint8_t { KindField, LengthField, OnesField, FirstRangeField };

std::span<int> pushGenesRow(lua_State* state, Genes::Kind kind, int length, int ranges) {
    const std::size_t size = FirstRangeField + (2 * static_cast<std::size_t>(ranges));
    const std::span row(static_cast<int*>(lua_newuserdatauv(state, size * sizeof(int), 0)), size);
    luaL_setmetatable(state, genesType);
    row[KindField] = static_cast<int>(kind);
    row[LengthField] = length;
    row[OnesField] = -1;
    row[FirstRangeField] = kind == Genes::Kind::Permutation ? 1 : 0;
    row[FirstRangeField + 1] = kind == Genes::Kind::Permutation ? length : 1;
    return row;
}

int pushPlainGenes(Genes::Kind kind, lua_State* state) {
    pushGenesRow(state, kind, wholeAt(state, 1, "n", 1, Genes::longest), 1);
    return 1;
}

int pushSubset(lua_State* state) {
    const int length = wholeAt(state, 1, "n", 1, Genes::longest);
    const int ones = wholeAt(state, 2, "k", 0, length);
    pushGenesRow(state, Genes::Kind::Bits, length, 1)[OnesField] = ones;
    return 1;
}

/// Either end may be a list, with a number for each gene.
int pushIntegers(lua_State* state) {
    lua_settop(state, 3);
    const int length = wholeAt(state, 1, "n", 1, Genes::longest);
    const bool differ = lua_istable(state, 2) || lua_istable(state, 3);
    const std::span<int> ends =
        pushGenesRow(state, Genes::Kind::Integers, length, differ ? length : 1).subspan(FirstRangeField);
    const auto endAt = [&](int argument, std::size_t gene, int least, int most) {
        const char* name = argument == 2 ? "low" : "high";
        if (!lua_istable(state, argument)) {
            return wholeAt(state, argument, name, least, most);
        }
        if (lua_rawlen(state, argument) != static_cast<lua_Unsigned>(length)) {
            raise(state, Tr::tr("expected the list %1 to have %2 numbers, found %3")
                             .arg(name)
                             .arg(length)
                             .arg(lua_rawlen(state, argument)));
        }
        lua_rawgeti(state, argument, static_cast<lua_Integer>(gene) + 1);
        const int end = wholeAt(state, 5, lua_pushfstring(state, "%s[%d]", name, static_cast<int>(gene) + 1),
                                least, most);
        lua_pop(state, 2);
        return end;
    };
    const int leastWidth = differ ? 0 : 1;
    for (std::size_t gene = 0; 2 * gene < ends.size(); ++gene) {
        ends[2 * gene] = endAt(2, gene, -Genes::largestValue, Genes::largestValue - leastWidth);
        ends[(2 * gene) + 1] = endAt(3, gene, ends[2 * gene] + leastWidth, Genes::largestValue);
    }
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

struct Wrapper {
    enum class Kind : std::uint8_t { ByOnes, Repairing, Average };
    Kind kind = Kind::ByOnes;
    int samples = 1;
};

int pushWrapper(Wrapper::Kind kind, lua_State* state) {
    constexpr int mostSamples = 1'000'000;
    const int inner = kind == Wrapper::Kind::Average ? 2 : 1;
    const Wrapper wrapper{kind, inner == 2 ? wholeAt(state, 1, "k", 1, mostSamples) : 1};
    if (kind != Wrapper::Kind::Average || lua_type(state, inner) != LUA_TUSERDATA) {
        luaL_checktype(state, inner, LUA_TFUNCTION);
    }
    std::construct_at(static_cast<Wrapper*>(lua_newuserdatauv(state, sizeof(Wrapper), 1)), wrapper);
    lua_pushvalue(state, inner);
    lua_setiuservalue(state, -2, 1);
    luaL_setmetatable(state, wrapperType);
    return 1;
}

} // namespace

void defineProblemWords(lua_State* state, const QString& code,
                        const std::function<void(const char* word, int line)>& note) {
    for (const char* type : {genesType, commandType, wrapperType}) {
        luaL_newmetatable(state, type);
        lua_pushboolean(state, 0);
        lua_setfield(state, -2, "__metatable"); // hidden, or a script could give it a finalizer
    }
    Sandbox& sandbox = Sandbox::of(state);
    const auto define = [&](const char* word, int arguments, const auto& push) {
        sandbox.define(word, [=](lua_State* own) {
            if (lua_gettop(own) > arguments) {
                note(word, Sandbox::of(own).line());
            }
            return push(own);
        });
    };
    const auto isCalled = [&code](const char* word) {
        return code.contains(word) &&
               code.contains(QRegularExpression(QStringLiteral("\\b%1\\s*\\(").arg(word)));
    };
    define("bits", 1, std::bind_front(pushPlainGenes, Genes::Kind::Bits));
    define("permutation", 1, std::bind_front(pushPlainGenes, Genes::Kind::Permutation));
    define("integers", 3, &pushIntegers);
    define("by_ones", 1, std::bind_front(pushWrapper, Wrapper::Kind::ByOnes));
    sandbox.define("command", pushCommand);
    if (isCalled("subset")) {
        define("subset", 2, &pushSubset);
    }
    if (isCalled("repairing")) {
        define("repairing", 1, std::bind_front(pushWrapper, Wrapper::Kind::Repairing));
    }
    if (isCalled("average")) {
        define("average", 2, std::bind_front(pushWrapper, Wrapper::Kind::Average));
    }
}

std::optional<Genes> genesAt(lua_State* state, int index) {
    const auto* start = static_cast<const int*>(luaL_testudata(state, index, genesType));
    if (start == nullptr) {
        return std::nullopt;
    }
    const std::span row(start, lua_rawlen(state, index) / sizeof(int));
    const auto [low, high] = std::ranges::minmax(row.subspan(FirstRangeField));
    Genes genes{.kind = static_cast<Genes::Kind>(row[KindField]),
                .length = row[LengthField],
                .low = low,
                .high = high,
                .ones = row[OnesField] >= 0 ? std::optional(row[OnesField]) : std::nullopt};
    if (row.size() > FirstRangeField + 2 || (genes.kind == Genes::Kind::Integers && low == high)) {
        std::vector<std::pair<int, int>> ranges;
        for (std::size_t at = FirstRangeField; at < row.size(); at += 2) {
            ranges.emplace_back(row[at] - low, row[at + 1] - low);
        }
        genes.ranges = std::make_shared<const std::vector<std::pair<int, int>>>(std::move(ranges));
    }
    return genes;
}

void unwrapObjective(lua_State* state, Declaration& declared) {
    while (const auto* wrapper = static_cast<const Wrapper*>(luaL_testudata(state, 1, wrapperType))) {
        declared.byOnes = declared.byOnes || wrapper->kind == Wrapper::Kind::ByOnes;
        declared.repairs = declared.repairs || wrapper->kind == Wrapper::Kind::Repairing;
        declared.noisy = declared.noisy || wrapper->kind == Wrapper::Kind::Average;
        declared.samples = std::max(declared.samples, wrapper->samples);
        lua_getiuservalue(state, 1, 1);
        lua_remove(state, 1);
    }
    if (const auto* line = static_cast<const int*>(luaL_testudata(state, 1, commandType))) {
        declared.line = *line;
        lua_getiuservalue(state, 1, 1);
        declared.command = QString::fromUtf8(lua_tostring(state, -1)).split(u'\n');
        lua_settop(state, 0);
    }
}

} // namespace evoscope
