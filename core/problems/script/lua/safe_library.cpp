#include "core/problems/script/lua/safe_library.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/key_order.h"
#include "core/problems/script/lua/pattern_cost.h"
#include "core/problems/script/lua/sandbox.h"

#include <array>
#include <cmath>
#include <map>

namespace evoscope {
namespace {

/// Written in Lua, so that the hook can end them.
constexpr std::string_view prelude = R"lua(
local rawnext, rawget, type, pcall, error, getmetatable = next, rawget, type, pcall, error, getmetatable
local move, min, format, rawequal, mathType = table.move, math.min, string.format, rawequal, math.type
local sortedKeys, leastKey, sortNumbers = ...

local function numberType(value) return type(value) == "number" and mathType(value) end

local function requireTable(value, name)
  if type(value) ~= "table" and (name == "next" or type(value) ~= "userdata") then
    error(format("bad argument #1 to '%s' (table expected, got %s)", name, type(value)), 0)
  end
end

function table.sort(list, less)
  requireTable(list, "sort")
  if not less and sortNumbers(list) then return end
  less = less or function(a, b) return a < b end
  local n, from, to, width = #list, move(list, 1, #list, 1, {}), {}, 1
  while width < n do
    for start = 1, n, 2 * width do
      local i, j = start, start + width
      local middle, stop = min(j, n + 1), min(j + width, n + 1)
      for k = start, stop - 1 do
        if j < stop and (i == middle or less(from[j], from[i])) then
          to[k], j = from[j], j + 1
        else
          to[k], i = from[i], i + 1
        end
      end
    end
    from, to, width = to, from, 2 * width
  end
  move(from, 1, n, 1, list)
end

-- The keys that a traversal has still to give, by its table.
local traversals = setmetatable({}, {__mode = "k"})

function next(t, key)
  requireTable(t, "next")
  local found = key == nil and 1 or numberType(key) == "integer" and key > 0 and key + 1 or nil
  if key == nil then traversals[t] = nil end
  if found and found > 0 and rawget(t, found) ~= nil then return found, rawget(t, found) end
  if key == nil then
    found = leastKey(t)
    if found == nil then return nil end
    return found, rawget(t, found)
  end
  local keys = traversals[t]
  if not keys or not rawequal(keys[keys.at], key) then
    keys = sortedKeys(t, key)
    keys.at, traversals[t] = 0, keys
  end
  for at = keys.at + 1, #keys do
    local value = rawget(t, keys[at])
    if value ~= nil then
      keys.at = at
      return keys[at], value
    end
  end
  traversals[t] = nil
  return nil
end

function pairs(t)
  requireTable(t, "pairs")
  local meta = getmetatable(t)
  if type(meta) == "table" and meta.__pairs then return meta.__pairs(t) end
  requireTable(t, "next")
  local keys = sortedKeys(t)
  if not keys then return rawnext, t, nil end
  local count = #keys
  local index = 0
  return function()
    for at = index + 1, count do
      local value = rawget(t, keys[at])
      if value ~= nil then
        index = at
        return keys[at], value
      end
    end
  end, t, nil
end

local function handled(handler, ok, ...)
  if ok then return true, ... end
  return false, handler(...)
end
function xpcall(f, handler, ...) return handled(handler, pcall(f, ...)) end
)lua";

constexpr double mostLibrarySteps = 2e7;

void requireFewSteps(lua_State* state, double steps, double most = mostLibrarySteps) {
    if (steps > most) {
        raise(state, Tr::tr("this call could take too long or too much memory for a script"));
    }
}

double lengthOfString(lua_State* state, int index) {
    std::size_t length = 0;
    luaL_checklstring(state, index, &length);
    return static_cast<double>(length);
}

std::string_view stringAt(lua_State* state, int index) {
    std::size_t length = 0;
    const char* text = luaL_checklstring(state, index, &length);
    return {text, length};
}

/// Lua's own gsub, which the registry keeps, removes the bytes of the class from a text of all bytes.
ByteClass bytesOfClass(lua_State* state, std::string_view set) {
    ByteClass takes{};
    if (set.size() == 1 && set != ".") {
        takes[static_cast<unsigned char>(set.front())] = true;
        return takes;
    }
    constexpr std::size_t mostKnown = 200;
    thread_local std::map<std::string, ByteClass, std::less<>> known;
    if (const auto found = known.find(set); found != known.end()) {
        return found->second;
    }
    std::array<char, std::tuple_size_v<ByteClass>> all{};
    std::ranges::generate(all, [next = 0]() mutable { return static_cast<char>(next++); });
    shielded(state, 0, [&] {
        lua_getfield(state, LUA_REGISTRYINDEX, "gsub");
        lua_pushlstring(state, all.data(), all.size());
        lua_pushlstring(state, set.data(), set.size());
        lua_pushliteral(state, "");
        lua_call(state, 3, 1);
    });
    takes.fill(true);
    std::ranges::for_each(stringAt(state, -1),
                          [&takes](char left) { takes[static_cast<unsigned char>(left)] = false; });
    lua_pop(state, 1);
    if (known.size() < mostKnown && set.size() < mostKnown) {
        known.emplace(set, takes);
    }
    return takes;
}

constexpr double mostPatternSteps = 2e8;

/// A script goes through a long text with many calls. So the registry has the patterns that have passed for
/// the last such text, and that text under 0. Pushes them, and returns whether this one is among them.
bool pushPassedPatterns(lua_State* state) {
    if (lua_getfield(state, LUA_REGISTRYINDEX, "patterns") != LUA_TTABLE ||
        lua_rawgeti(state, -1, 0) != LUA_TSTRING || lua_rawequal(state, -1, 1) == 0) {
        lua_pop(state, lua_isnil(state, -1) ? 1 : 2);
        lua_newtable(state);
        lua_pushvalue(state, -1);
        lua_setfield(state, LUA_REGISTRYINDEX, "patterns");
        lua_pushvalue(state, 1);
        lua_rawseti(state, -2, 0);
        return false;
    }
    lua_copy(state, 2, -1);
    const bool hasPassed = lua_rawget(state, -2) != LUA_TNIL;
    lua_pop(state, 1);
    return hasPassed;
}

/// gmatch takes a leading ^ as itself, and the others as an anchor.
template <bool anchors>
void guardPattern(lua_State* state) {
    std::string_view pattern = stringAt(state, 2);
    pattern.remove_prefix(anchors && pattern.starts_with('^') ? 1 : 0);
    const std::string_view text = stringAt(state, 1);
    const int top = lua_gettop(state);
    const bool remembers = anchors && text.size() > 500;
    if (!remembers || !pushPassedPatterns(state)) {
        requireFewSteps(state,
                        patternSteps(text, pattern, mostPatternSteps, std::bind_front(bytesOfClass, state)),
                        mostPatternSteps);
    }
    if (remembers) {
        lua_pushvalue(state, 2);
        lua_pushboolean(state, 1);
        lua_rawset(state, top + 1);
        lua_settop(state, top);
    }
}

void guardFind(lua_State* state) {
    lua_toboolean(state, 4) != 0
        ? requireFewSteps(state, lengthOfString(state, 1) * lengthOfString(state, 2), 50 * mostPatternSteps)
        : guardPattern<true>(state);
}

void guardRepetition(lua_State* state) {
    const double piece =
        lengthOfString(state, 1) + (lua_isnoneornil(state, 3) ? 0 : lengthOfString(state, 3));
    requireFewSteps(state, std::max(piece, 1.0) * luaL_checknumber(state, 2), Sandbox::mostBytes);
}

void guardList(lua_State* state) {
    if (lua_type(state, 1) == LUA_TUSERDATA) {
        return; // of these, only a genotype has a length, which is honest
    }
    luaL_checktype(state, 1, LUA_TTABLE);
    if (luaL_getmetafield(state, 1, "__len") != LUA_TNIL) {
        raise(state, Tr::tr("%1 is not available to scripts here").arg("__len"));
    }
    requireFewSteps(state, static_cast<double>(lua_rawlen(state, 1)));
}

void guardMove(lua_State* state) {
    requireFewSteps(state, luaL_checknumber(state, 3) - luaL_checknumber(state, 2));
}

void guardConcatenation(lua_State* state) {
    guardList(state);
    requireFewSteps(state, luaL_optnumber(state, 4, static_cast<double>(luaL_len(state, 1))) -
                               luaL_optnumber(state, 3, 1));
}

/// Lua runs a finalizer without its hook.
void guardMetatable(lua_State* state) {
    if (lua_istable(state, 2)) {
        lua_pushliteral(state, "__gc");
        if (lua_rawget(state, 2) != LUA_TNIL) {
            raise(state, Tr::tr("%1 is not available to scripts here").arg("__gc"));
        }
        lua_pop(state, 1);
    }
}

template <void (*guard)(lua_State*)>
int passGuard(lua_State* state) {
    guard(state);
    return 0;
}

template <void (*guard)(lua_State*)>
int callGuarded(lua_State* state) {
    fromLua<passGuard<guard>>(state);
    return lua_tocfunction(state, lua_upvalueindex(1))(state);
}

int drawRandom(lua_State* state) {
    Random& random = Sandbox::of(state).random();
    const int arguments = lua_gettop(state);
    if (arguments == 0) {
        lua_pushnumber(state, random.uniform());
        return 1;
    }
    const lua_Integer low = arguments == 1 ? 1 : luaL_checkinteger(state, 1);
    const lua_Integer high = luaL_checkinteger(state, arguments == 1 ? 1 : 2);
    if (arguments == 1 && high == 0) {
        lua_pushinteger(state, static_cast<lua_Integer>(random.bits()));
        return 1;
    }
    luaL_argcheck(state, low <= high, arguments, "interval is empty");
    const __uint128_t count =
        __uint128_t{static_cast<std::uint64_t>(high) - static_cast<std::uint64_t>(low)} + 1;
    const std::uint64_t drawn =
        static_cast<std::uint64_t>(low) + static_cast<std::uint64_t>((count * random.bits()) >> 64U);
    lua_pushinteger(state, static_cast<lua_Integer>(drawn));
    return 1;
}

int seedRandom(lua_State* state) {
    if (!lua_isnoneornil(state, 1)) {
        Sandbox::of(state).reseed(lua_isinteger(state, 1) != 0
                                      ? static_cast<std::uint64_t>(lua_tointeger(state, 1))
                                      : std::bit_cast<std::uint64_t>(luaL_checknumber(state, 1)));
    }
    return 0;
}

int printValues(lua_State* state) {
    const int count = lua_gettop(state);
    for (int index = 1; index <= count; ++index) {
        std::size_t length = 0;
        const char* text = luaL_tolstring(state, index, &length);
        Sandbox::of(state).print({text, length});
        Sandbox::of(state).print(index < count ? " " : "");
        lua_pop(state, 1);
    }
    Sandbox::of(state).print("\n");
    return 0;
}

struct LibraryChange {
    const char* library;
    const char* name;
    /// Null to remove it. The function that it replaces is its upvalue.
    lua_CFunction replacement = nullptr;
};

} // namespace

void openSafeLibrary(lua_State* state) {
    for (const luaL_Reg& library : std::to_array<luaL_Reg>({{LUA_GNAME, luaopen_base},
                                                            {"math", luaopen_math},
                                                            {"string", luaopen_string},
                                                            {"table", luaopen_table},
                                                            {"utf8", luaopen_utf8}})) {
        luaL_requiref(state, library.name, library.func, 1);
        lua_pop(state, 1);
    }
    lua_getglobal(state, "string");
    lua_getfield(state, -1, "gsub");
    lua_setfield(state, LUA_REGISTRYINDEX, "gsub");
    for (const LibraryChange& change :
         std::to_array<LibraryChange>({{LUA_GNAME, "collectgarbage"},
                                       {LUA_GNAME, "dofile"},
                                       {LUA_GNAME, "load"},
                                       {LUA_GNAME, "loadfile"},
                                       {LUA_GNAME, "warn"},
                                       {LUA_GNAME, "print", fromLua<printValues>},
                                       {LUA_GNAME, "setmetatable", callGuarded<guardMetatable>},
                                       {"math", "random", drawRandom},
                                       {"math", "randomseed", seedRandom},
                                       {"string", "dump"},
                                       {"string", "pack"},
                                       {"string", "find", callGuarded<guardFind>},
                                       {"string", "gmatch", callGuarded<guardPattern<false>>},
                                       {"string", "gsub", callGuarded<guardPattern<true>>},
                                       {"string", "match", callGuarded<guardPattern<true>>},
                                       {"string", "rep", callGuarded<guardRepetition>},
                                       {"table", "concat", callGuarded<guardConcatenation>},
                                       {"table", "insert", callGuarded<guardList>},
                                       {"table", "move", callGuarded<guardMove>},
                                       {"table", "remove", callGuarded<guardList>}})) {
        lua_getglobal(state, change.library);
        if (change.replacement != nullptr) {
            lua_getfield(state, -1, change.name);
            lua_pushcclosure(state, change.replacement, 1);
        } else {
            lua_pushnil(state);
        }
        lua_setfield(state, -2, change.name);
        lua_pop(state, 1);
    }
    if (luaL_loadbufferx(state, prelude.data(), prelude.size(), "=library", "t") != LUA_OK) {
        lua_error(state);
    }
    for (const lua_CFunction helper : {fromLua<sortedKeys>, fromLua<leastKey>, fromLua<sortNumbers>}) {
        lua_pushcfunction(state, helper);
    }
    lua_call(state, 3, 0);
}

} // namespace evoscope
