#include "core/problems/script/lua/lua_genotype.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/lua/sandbox.h"

#include <cmath>

namespace evoscope {
namespace {

// Their addresses are keys of the registry.
constexpr char genotypeMetatable = 0;
constexpr char storedFields = 0;

// NOLINTNEXTLINE(misc-no-recursion): the depth is limited.
void pushDeepCopy(lua_State* state, int index, int depth = 0) {
    constexpr int deepest = 20;
    if (!lua_istable(state, index)) {
        lua_pushvalue(state, index);
        return;
    }
    if (depth == deepest) {
        raise(state,
              Tr::tr("tables that lie more than %1 deep in each other, or in themselves, cannot be copied")
                  .arg(deepest));
    }
    index = lua_absindex(state, index);
    luaL_checkstack(state, 5, nullptr);
    lua_createtable(state, static_cast<int>(lua_rawlen(state, index)), 0);
    for (lua_pushnil(state); lua_next(state, index) != 0; lua_pop(state, 1)) {
        lua_pushvalue(state, -2);
        pushDeepCopy(state, -2, depth + 1);
        lua_rawset(state, -5);
    }
}

/// Of the genotype at an absolute index.
void pushFields(lua_State* state, int index, LuaGenotype& genotype) {
    if (genotype.hasFields) {
        lua_getiuservalue(state, index, 1);
        return;
    }
    lua_rawgetp(state, LUA_REGISTRYINDEX, &storedFields);
    if (lua_rawgeti(state, -1, genotype.inherited) == LUA_TTABLE) {
        pushDeepCopy(state, -1);
    } else {
        lua_newtable(state);
    }
    lua_replace(state, -3);
    lua_pop(state, 1);
    lua_pushvalue(state, -1);
    lua_setiuservalue(state, index, 1);
    genotype.hasFields = true;
}

/// The metatable is hidden, so only Lua calls its functions, and with a genotype.
LuaGenotype& firstArgument(lua_State* state) {
    return *static_cast<LuaGenotype*>(lua_touserdata(state, 1));
}

bool keyIsFitness(lua_State* state) {
    return std::string_view(lua_tostring(state, 2)) == "fitness";
}

void pushGene(lua_State* state, double value) {
    if (std::abs(value) < 0x1p53 && value == static_cast<double>(static_cast<lua_Integer>(value))) {
        lua_pushinteger(state, static_cast<lua_Integer>(value));
    } else {
        if (std::isnan(value)) {
            lua_pushnil(state);
        } else {
            lua_pushnumber(state, value);
        }
    }
}

int readEntry(lua_State* state) {
    LuaGenotype& genotype = firstArgument(state);
    if (lua_type(state, 2) != LUA_TSTRING) {
        const lua_Integer place = lua_tointeger(state, 2);
        pushGene(state, place >= 1 && place <= genotype.length ? genotype.genes[place - 1] : noValue);
    } else if (keyIsFitness(state)) {
        if (std::isnan(genotype.fitness)) {
            lua_pushnil(state);
        } else {
            lua_pushnumber(state, genotype.fitness);
        }
    } else {
        pushFields(state, 1, genotype);
        lua_pushvalue(state, 2);
        lua_rawget(state, -2);
    }
    return 1;
}

/// For a gene or the fitness.
double numberOrNil(lua_State* state) {
    const int type = lua_type(state, 3);
    const double value = type == LUA_TNUMBER ? lua_tonumber(state, 3) : noValue;
    if (std::isnan(value) && type != LUA_TNIL) {
        raise(state,
              Tr::tr("expected %1 to be %2, found %3")
                  .arg("x[" + describeValue(state, 2) + u']', Tr::tr("a number"), describeValue(state, 3)));
    }
    return value;
}

/// A value that no gene can have is no error yet, as the script may go on to mend it.
void writeGene(lua_State* state, LuaGenotype& genotype) {
    const lua_Integer given = lua_tointeger(state, 2);
    if (given < 1 || given > genotype.size() + 1) {
        raise(state, Tr::tr("there is no gene %1. The genes are x[1] to x[%2]")
                         .arg(describeValue(state, 2), QString::number(genotype.size())));
    }
    const int place = static_cast<int>(given) - 1;
    const double value = genotype.genes[place] = numberOrNil(state);
    genotype.firstWritten = genotype.isWritten() ? std::min(genotype.firstWritten, place) : place;
    genotype.endOfWritten = std::max(genotype.endOfWritten, place + 1);
    genotype.length = std::max(genotype.length, place + 1);
    if (!genotype.allows(value) || place == genotype.size()) {
        genotype.oddPlace = place;
        genotype.oddLine = Sandbox::of(state).line();
        while (genotype.length > 0 && std::isnan(genotype.genes[genotype.length - 1])) {
            --genotype.length;
        }
    }
}

int writeEntry(lua_State* state) {
    LuaGenotype& genotype = firstArgument(state);
    if (genotype.isReadOnly) {
        raise(state, Tr::tr("a member of the population cannot be changed here. Change a global variable, or "
                            "a child in mutate"));
    }
    if (lua_type(state, 2) != LUA_TSTRING) {
        writeGene(state, genotype);
    } else if (keyIsFitness(state)) {
        genotype.fitness = numberOrNil(state);
    } else {
        pushFields(state, 1, genotype);
        lua_replace(state, 1);
        lua_rawset(state, 1);
    }
    return 0;
}

int countGenes(lua_State* state) {
    lua_pushinteger(state, firstArgument(state).length);
    return 1;
}

/// `pairs` goes through a table of the genes and the fields. A script can reach this function.
int listEntries(lua_State* state) {
    LuaGenotype* const genotype = LuaGenotype::at(state, 1);
    luaL_argexpected(state, genotype != nullptr, 1, "genotype");
    lua_getglobal(state, "pairs");
    pushFields(state, 1, *genotype);
    pushDeepCopy(state, -1);
    lua_remove(state, -2);
    for (int place = 0; place < genotype->length; ++place) {
        pushGene(state, genotype->genes[place]);
        lua_rawseti(state, -2, place + 1);
    }
    lua_call(state, 1, 3);
    return 3;
}

int showGenes(lua_State* state) {
    constexpr int mostShown = 100;
    const LuaGenotype& genotype = firstArgument(state);
    QStringList words;
    for (const double gene : genotype.genes.first(std::min(genotype.length, mostShown))) {
        words << QString::number(gene, 'g', 15);
    }
    pushText(state, words.join(u' ') + (genotype.length > mostShown ? " …" : ""));
    return 1;
}

} // namespace

void LuaGenotype::forgetWrites() {
    firstWritten = endOfWritten = 0;
    oddPlace = -1;
}

void LuaGenotype::open(lua_State* state) {
    static constexpr auto methods = std::to_array<luaL_Reg>({{"__index", fromLua<readEntry>},
                                                             {"__newindex", fromLua<writeEntry>},
                                                             {"__len", countGenes},
                                                             {"__tostring", fromLua<showGenes>},
                                                             {nullptr, nullptr}});
    lua_newtable(state);
    luaL_setfuncs(state, methods.data(), 0);
    lua_pushliteral(state, "genotype");
    lua_setfield(state, -2, "__name");
    lua_newtable(state);
    lua_pushcfunction(state, fromLua<listEntries>);
    lua_setfield(state, -2, "__pairs");
    lua_setfield(state, -2, "__metatable");
    lua_rawsetp(state, LUA_REGISTRYINDEX, &genotypeMetatable);
    lua_newtable(state);
    lua_rawsetp(state, LUA_REGISTRYINDEX, &storedFields);
}

LuaGenotype& LuaGenotype::push(lua_State* state, const Genes& kind) {
    constexpr std::size_t head = (sizeof(LuaGenotype) + sizeof(double) - 1) / sizeof(double);
    const std::size_t words = head + kind.length + 1;
    void* memory = lua_newuserdatauv(state, words * sizeof(double), 1);
    const std::span<double> all = std::span(static_cast<double*>(memory), words).subspan(head);
    std::ranges::fill(all, kind.low);
    all.back() = noValue;
    lua_rawgetp(state, LUA_REGISTRYINDEX, &genotypeMetatable);
    lua_setmetatable(state, -2);
    return *std::construct_at(
        static_cast<LuaGenotype*>(memory),
        LuaGenotype{.genes = all, .length = kind.length, .low = kind.low, .high = kind.high});
}

LuaGenotype* LuaGenotype::at(lua_State* state, int index) {
    if (lua_type(state, index) != LUA_TUSERDATA || lua_getmetatable(state, index) == 0) {
        return nullptr;
    }
    lua_rawgetp(state, LUA_REGISTRYINDEX, &genotypeMetatable);
    const bool isGenotype = lua_rawequal(state, -1, -2) != 0;
    lua_pop(state, 2);
    return isGenotype ? static_cast<LuaGenotype*>(lua_touserdata(state, index)) : nullptr;
}

void LuaGenotype::pushCopy(lua_State* state, int index, const Genes& kind) {
    LuaGenotype* const original = at(state, index);
    if (original == nullptr) {
        luaL_argexpected(state, lua_istable(state, index), index, "genotype");
        pushDeepCopy(state, index);
        return;
    }
    LuaGenotype& copy = push(state, kind);
    const std::span<double> own = copy.genes;
    std::ranges::copy(original->genes, own.begin());
    copy = *original;
    copy.genes = own;
    copy.isReadOnly = false;
    copy.inherited = 0;
    if (original->hasFields || original->inherited != 0) {
        pushFields(state, index, *original);
        pushDeepCopy(state, -1);
        lua_setiuservalue(state, -3, 1);
        lua_pop(state, 1);
        copy.hasFields = true;
    }
}

void LuaGenotype::readList(lua_State* state, int index) {
    length =
        static_cast<int>(std::min<lua_Unsigned>(lua_rawlen(state, index), std::numeric_limits<int>::max()));
    for (int place = 0; place < std::min(length, size()); ++place) {
        const int type = lua_rawgeti(state, index, place + 1);
        if (type != LUA_TNUMBER) {
            raise(state, Tr::tr("expected %1 to be %2, found %3")
                             .arg(QStringLiteral("x[%1]").arg(place + 1), Tr::tr("a number"),
                                  describeValue(state, -1)));
        }
        genes[place] = lua_tonumber(state, -1);
        lua_pop(state, 1);
    }
    firstWritten = 0;
    endOfWritten = size();
}

void LuaGenotype::storeFields(lua_State* state, int index, std::int64_t number) {
    LuaGenotype& genotype = *at(state, index);
    lua_rawgetp(state, LUA_REGISTRYINDEX, &storedFields);
    lua_getiuservalue(state, index, 1);
    // A copy, as a field may be a table that the script goes on to change.
    pushDeepCopy(state, -1);
    lua_rawseti(state, -3, number);
    lua_pop(state, 2);
    genotype.hasFields = false;
    genotype.inherited = number;
}

void LuaGenotype::keepFieldsOf(lua_State* state, std::span<const OwnGenotype> members) {
    lua_rawgetp(state, LUA_REGISTRYINDEX, &storedFields);
    lua_newtable(state);
    for (const OwnGenotype& member : members) {
        lua_rawgeti(state, -2, member.fields);
        lua_rawseti(state, -2, member.fields);
    }
    lua_rawsetp(state, LUA_REGISTRYINDEX, &storedFields);
    lua_pop(state, 1);
}

void GeneTransfer::load(const OwnGenotype& from, LuaGenotype& to) const {
    if (isPacked_) {
        for (int place = 0; place < kind_.length; ++place) {
            to.genes[place] = static_cast<int>(from.bits[place]);
        }
    } else {
        std::ranges::transform(from.digits, to.genes.begin(),
                               [low = kind_.low](int digit) { return digit + low; });
    }
    to.genes.back() = noValue;
    to.length = kind_.length;
    to.forgetWrites();
}

void GeneTransfer::store(const LuaGenotype& from, OwnGenotype& to, BitString* shadow) const {
    for (int place = from.firstWritten; place < std::min(from.endOfWritten, kind_.length); ++place) {
        const int digit = static_cast<int>(from.genes[place]) - kind_.low;
        if (!isPacked_) {
            to.digits[place] = digit;
        } else if (to.bits[place] != (digit == 1)) {
            to.bits.flip(place);
            if (shadow != nullptr) {
                shadow->flip(place);
            }
        }
    }
}

bool GeneTransfer::allows(const LuaGenotype& genotype, int place) const {
    const double digit = genotype.genes[place] - kind_.low;
    return genotype.allows(genotype.genes[place]) && digit >= kind_.digitsAt(place).first &&
           digit <= kind_.digitsAt(place).second;
}

int GeneTransfer::faultyPlace(const LuaGenotype& genotype) {
    if (genotype.length != kind_.length) {
        return std::min(genotype.length, kind_.length);
    }
    for (int place = genotype.firstWritten; place < std::min(genotype.endOfWritten, kind_.length); ++place) {
        if (!allows(genotype, place)) {
            return place;
        }
    }
    if (kind_.kind == Genes::Kind::Permutation && genotype.isWritten()) {
        seen_.assign(kind_.length + 1, 0);
        for (int place = 0; place < kind_.length; ++place) {
            if (std::exchange(seen_[static_cast<int>(genotype.genes[place])], 1) == 1) {
                return place;
            }
        }
    }
    return kind_.ones && genotype.isWritten() && std::ranges::count(genotype.genes, 1) != *kind_.ones ? 0
                                                                                                      : -1;
}

QString GeneTransfer::describeFault(const LuaGenotype& genotype, int place) const {
    if (genotype.length != kind_.length) {
        return Tr::tr("it has %1 genes, and needs %2").arg(genotype.length).arg(kind_.length);
    }
    const double value = genotype.genes[place];
    const QString shown = std::isnan(value) ? QStringLiteral("nil") : QString::number(value, 'g', 15);
    if (!allows(genotype, place)) {
        const auto [least, most] = kind_.digitsAt(place);
        return Tr::tr("x[%1] is %2, where %3 is expected")
            .arg(QString::number(place + 1), shown,
                 kind_.kind == Genes::Kind::Bits
                     ? Tr::tr("0 or 1")
                     : Parameter{.minimum = 1.0 * kind_.low + least, .maximum = 1.0 * kind_.low + most}
                           .expectation());
    }
    if (kind_.ones) {
        return Tr::tr("it has %1 ones, and needs %2")
            .arg(std::ranges::count(genotype.genes, 1))
            .arg(*kind_.ones);
    }
    return Tr::tr("x[%1] and x[%2] are both %3, and a permutation has each number once")
        .arg(std::ranges::find(genotype.genes, value) - genotype.genes.begin() + 1)
        .arg(place + 1)
        .arg(shown);
}

void GeneTransfer::requireValid(lua_State* state, const LuaGenotype& genotype, const char* origin) {
    const int place = faultyPlace(genotype);
    if (place < 0) {
        return;
    }
    if (place == genotype.oddPlace) {
        Sandbox::of(state).blame(genotype.oddLine);
    }
    raise(state, Tr::tr("a genotype is not valid in %1: %2").arg(origin, describeFault(genotype, place)));
}

} // namespace evoscope
