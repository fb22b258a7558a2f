#include "core/problems/script/lua/operator_script.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/lua_values.h"
#include "core/problems/script/script_text.h"

#include <bit>

namespace evoscope {

OperatorScript::OperatorScript(const OwnCode& code, RunState& run) : code_(code), script_(code, run) {
    script_.load([](lua_State*) {}, [this](lua_State* state) { findFunctions(state); });
}

void OperatorScript::findFunctions(lua_State* state) {
    int count = 0;
    const auto find = [&](const char* name) {
        const OwnScript::Function function = script_.find(state, name);
        count += function.isDefined() ? 1 : 0;
        if (!function.isDefined() && surelyDefines(code_.source.file, name)) {
            script_.sandbox().blame(lineThatSets(code_.source.file, name));
            raise(state, Tr::tr("expected %1 to be a function once the script has run").arg(name));
        }
        return function;
    };
    functions_ = {find("mutate"),          find("crossover"), find("repair"),     find("choose"),
                  find("after_iteration"), find("flips"),     find("rank_weight")};
    if (count == 0) {
        raise(state,
              pushGlobal(state, "step") == LUA_TFUNCTION
                  ? Tr::tr("this is a whole algorithm. Choose it as the algorithm, and not as its operators")
                  : Tr::tr("expected a function mutate, flips, crossover, repair, choose, rank_weight or "
                           "after_iteration, without the word local"));
    }
    for (const auto& [code, law] :
         {std::pair{functions_.mutate, functions_.flips}, {functions_.choose, functions_.rankWeight}}) {
        if (code.isDefined() && law.isDefined()) {
            script_.sandbox().blame(std::max(code.line, law.line));
            raise(state, Tr::tr("define %1 or %2, not both").arg(code.name, law.name));
        }
    }
}

void OperatorScript::push(lua_State* state, Slot& slot, const OwnGenotype& genotype) {
    const bool isNew = slot.genotype == nullptr;
    if (isNew) {
        slot.genotype = &LuaGenotype::push(state, script_.genes());
        slot.reference = luaL_ref(state, LUA_REGISTRYINDEX);
    }
    LuaGenotype& own = *slot.genotype;
    if (isNew || own.isWritten() || !genotype.digits.empty()) {
        script_.transfer().load(genotype, own);
    } else {
        // One child differs from the last in few bits.
        const std::span<const std::uint64_t> words = genotype.bits.words();
        for (std::size_t word = 0; word < words.size(); ++word) {
            for (std::uint64_t other = words[word] ^ slot.shadow.words()[word]; other != 0;
                 other &= other - 1) {
                double& gene = own.genes[(64 * word) + std::countr_zero(other)];
                gene = 1 - gene;
            }
        }
    }
    slot.shadow = genotype.bits;
    own.fitness = genotype.fitness;
    own.hasFields = false;
    own.inherited = genotype.fields;
    lua_rawgeti(state, LUA_REGISTRYINDEX, slot.reference);
}

void OperatorScript::vary(const OwnScript::Function& function, OwnGenotype& first, OwnGenotype* second) {
    function_ = &function;
    children_ = {&first, second};
    script_.call([this](lua_State* state) { callVariation(state); });
}

void OperatorScript::callVariation(lua_State* state) {
    const int count = children_[1] != nullptr ? 2 : 1;
    for (int index = 0; index < count; ++index) {
        push(state, childSlots_[index], *children_[index]);
    }
    script_.push(state, *function_);
    for (int index = 1; index <= count; ++index) {
        lua_pushvalue(state, index);
    }
    lua_call(state, count, 1);
    if ((lua_istable(state, -1) || lua_isuserdata(state, -1) != 0) && lua_rawequal(state, -1, 1) == 0 &&
        lua_rawequal(state, -1, count) == 0) {
        raise(state,
              Tr::tr("%1 must change the genes that it is given. A new genotype that it returns is not used")
                  .arg(function_->name));
    }
    for (int index = 0; index < count; ++index) {
        takeChild(state, index);
    }
}

void OperatorScript::takeChild(lua_State* state, int index) {
    Slot& slot = childSlots_[index];
    OwnGenotype& child = *children_[index];
    GeneTransfer& transfer = script_.transfer();
    if (!transfer.isValid(*slot.genotype)) {
        // The built-in operators that may come next need a valid genotype, so the repair cannot wait.
        const bool repairs = functions_.repair.isDefined() && function_ != &functions_.repair;
        if (repairs) {
            script_.push(state, functions_.repair);
            lua_pushvalue(state, index + 1);
            lua_call(state, 1, 0);
        }
        transfer.requireValid(state, *slot.genotype, repairs ? functions_.repair.name : function_->name);
    }
    transfer.store(*slot.genotype, child, &slot.shadow);
    slot.genotype->forgetWrites();
    if (code_.space.mend) {
        code_.space.mend(child.digits);
    }
    if (slot.genotype->hasFields) {
        LuaGenotype::storeFields(state, index + 1, child.fields = ++lastFields_);
    }
}

void OperatorScript::pushMembers(lua_State* state) {
    if (!std::exchange(showsMembers_, true)) {
        memberSlots_.resize(members_.size());
        lua_createtable(state, static_cast<int>(members_.size()), 0);
        for (int place = 0; place < std::ssize(members_); ++place) {
            push(state, memberSlots_[place], members_[place]);
            memberSlots_[place].genotype->isReadOnly = true;
            lua_rawseti(state, -2, place + 1);
        }
        luaL_unref(state, LUA_REGISTRYINDEX, std::exchange(memberList_, LUA_NOREF));
        memberList_ = luaL_ref(state, LUA_REGISTRYINDEX);
    }
    lua_rawgeti(state, LUA_REGISTRYINDEX, memberList_);
}

int OperatorScript::choose(std::span<const OwnGenotype> members) {
    members_ = members;
    script_.call([this](lua_State* state) { callChoice(state); });
    return number_;
}

/// The script may have sorted its list, so a place in that is not the member's own.
void OperatorScript::callChoice(lua_State* state) {
    pushMembers(state);
    script_.push(state, functions_.choose);
    lua_pushvalue(state, 1);
    lua_call(state, 1, 1);
    lua_type(state, 2) == LUA_TNUMBER ? static_cast<void>(lua_rawgeti(state, 1, lua_tointeger(state, 2)))
                                      : lua_pushvalue(state, 2);
    const LuaGenotype* const chosen = LuaGenotype::at(state, 3);
    if (chosen == nullptr || !chosen->isReadOnly) {
        raise(state,
              Tr::tr(
                  "expected choose to return a member of the population, or its place from 1 to %1; found %2")
                  .arg(members_.size())
                  .arg(describeValue(state, 2)));
    }
    number_ =
        static_cast<int>(std::ranges::find(memberSlots_, chosen, &Slot::genotype) - memberSlots_.begin());
}

void OperatorScript::endIteration(std::span<const OwnGenotype> members, int successes) {
    members_ = members;
    number_ = successes;
    showsMembers_ = false;
    if (lastFields_ - lastFieldsAtSweep_ > std::ssize(members) + 16) {
        lastFieldsAtSweep_ = lastFields_;
        script_.call([this](lua_State* state) { LuaGenotype::keepFieldsOf(state, members_); });
    }
    if (functions_.afterIteration.isDefined()) {
        script_.call([this](lua_State* state) {
            script_.push(state, functions_.afterIteration);
            pushMembers(state);
            lua_pushinteger(state, number_);
            lua_call(state, 2, 0);
        });
    }
}

std::vector<double> OperatorScript::weights(const OwnScript::Function& function, int first, int last) {
    std::vector<double> all;
    script_.call([&](lua_State* state) {
        for (int argument = first; argument <= last; ++argument) {
            lua_settop(state, 0);
            script_.push(state, function);
            lua_pushinteger(state, argument);
            lua_pushinteger(state, last);
            lua_call(state, 2, 1);
            const double other =
                lua_isnil(state, 1) || lua_isboolean(state, 1) ? lua_toboolean(state, 1) : -1;
            const double weight =
                all.emplace_back(lua_type(state, 1) == LUA_TNUMBER ? lua_tonumber(state, 1) : other);
            if (!std::isfinite(weight) || weight < 0) {
                raise(state, Tr::tr("expected %1 to be %2, found %3")
                                 .arg(QStringLiteral("%1(%2)").arg(function.name).arg(argument),
                                      Parameter{.type = Parameter::Type::Real, .minimum = 0}.expectation(),
                                      describeValue(state, 1)));
            }
        }
        if (std::ranges::max(all) == 0) {
            raise(state, Tr::tr("%1 gives 0 for all of %2 to %3. At least one weight must be above 0")
                             .arg(function.name)
                             .arg(first)
                             .arg(last));
        }
    });
    std::ranges::transform(all, all.begin(),
                           [most = std::ranges::max(all)](double weight) { return weight / most; });
    return all;
}

} // namespace evoscope
