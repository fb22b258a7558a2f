#include "core/problems/script/lua/key_order.h"

#include <cmath>
#include <vector>

namespace evoscope {
namespace {

struct OrderedKey {
    int rank = 0;
    double number = 0;
    /// Large integers share their doubles.
    lua_Integer whole = 0;
    /// It lives as long as the key.
    std::string_view text;
    const void* address = nullptr;
    /// In the list of keys as they were found.
    lua_Integer place = 0;

    static OrderedKey at(lua_State* state, int index) {
        switch (lua_type(state, index)) {
        case LUA_TNUMBER: {
            const lua_Integer whole = lua_tointeger(state, index);
            return {.rank = whole > 0 ? 0 : 1, .number = lua_tonumber(state, index), .whole = whole};
        }
        case LUA_TSTRING: {
            std::size_t length = 0;
            const char* text = lua_tolstring(state, index, &length);
            return {.rank = 2, .text = {text, length}};
        }
        case LUA_TBOOLEAN:
            return {.rank = 3, .whole = lua_toboolean(state, index)};
        default:
            return {.rank = 4, .address = lua_topointer(state, index)};
        }
    }

    bool operator<(const OrderedKey& other) const {
        return std::tie(rank, number, whole, text, address) <
               std::tie(other.rank, other.number, other.whole, other.text, other.address);
    }
};

bool goesInOrder(lua_State* state) {
    lua_Integer count = 0;
    for (lua_pushnil(state); lua_next(state, 1) != 0; lua_pop(state, 1)) {
        if (lua_isinteger(state, -2) == 0 || lua_tointeger(state, -2) != ++count) {
            lua_pop(state, 2);
            return false;
        }
    }
    return true;
}

template <class Number>
void sortAs(lua_State* state, lua_Integer count, Number (*read)(lua_State*, int, int*),
            void (*push)(lua_State*, Number)) {
    std::vector<Number> numbers;
    for (lua_Integer place = 1; place <= count; ++place) {
        lua_rawgeti(state, 1, place);
        numbers.push_back(read(state, -1, nullptr));
        lua_pop(state, 1);
    }
    std::ranges::stable_sort(numbers);
    // The places are there, so Lua needs no memory for this.
    for (lua_Integer place = 0; const Number number : numbers) {
        push(state, number);
        lua_rawseti(state, 1, ++place);
    }
}

} // namespace

int sortedKeys(lua_State* state) {
    lua_settop(state, 2);
    const bool wantsAll = lua_isnil(state, 2);
    if (wantsAll && goesInOrder(state)) {
        return 1;
    }
    lua_newtable(state);
    int count = 0;
    const OrderedKey last = OrderedKey::at(state, 2);
    for (lua_pushnil(state); lua_next(state, 1) != 0; lua_pop(state, 1)) {
        if (wantsAll || last < OrderedKey::at(state, -2)) {
            lua_pushvalue(state, -2);
            lua_rawseti(state, 3, ++count);
        }
    }
    lua_createtable(state, count, 0); // so that Lua needs no more memory while we own some
    std::vector<OrderedKey> keys;
    for (int place = 1; place <= count; ++place) {
        lua_rawgeti(state, 3, place);
        keys.emplace_back(OrderedKey::at(state, -1)).place = place;
        lua_pop(state, 1);
    }
    std::ranges::sort(keys, std::less());
    for (lua_Integer place = 0; const OrderedKey& key : keys) {
        lua_rawgeti(state, 3, key.place);
        lua_rawseti(state, 4, ++place);
    }
    return 1;
}

int leastKey(lua_State* state) {
    lua_settop(state, 2);
    OrderedKey least{.rank = std::numeric_limits<int>::max()};
    for (lua_pushnil(state); lua_next(state, 1) != 0; lua_pop(state, 1)) {
        if (const OrderedKey key = OrderedKey::at(state, -2); key < least) {
            least = key;
            lua_copy(state, -2, 2);
        }
    }
    return 1;
}

int sortNumbers(lua_State* state) {
    const auto count = static_cast<lua_Integer>(lua_rawlen(state, 1));
    if (!lua_istable(state, 1) || lua_getmetatable(state, 1) != 0) {
        return 0;
    }
    lua_Integer integers = 0;
    for (lua_Integer place = 1; place <= count; ++place) {
        if (lua_rawgeti(state, 1, place) != LUA_TNUMBER || std::isnan(lua_tonumber(state, -1))) {
            return 0;
        }
        integers += lua_isinteger(state, -1);
        lua_pop(state, 1);
    }
    if (integers != 0 && integers != count) {
        return 0;
    }
    integers == 0 ? sortAs(state, count, lua_tonumberx, lua_pushnumber)
                  : sortAs(state, count, lua_tointegerx, lua_pushinteger);
    lua_pushboolean(state, 1);
    return 1;
}

} // namespace evoscope
