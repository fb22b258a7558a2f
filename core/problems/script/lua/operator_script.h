#pragma once // internal

#include "core/problems/script/lua/own_script.h"

namespace evoscope {

/// A script of operators, as one run calls it. Each call throws as OwnScript::call() does. Internal.
class OperatorScript {
public:
    OperatorScript(const OwnCode& code, RunState& run);

    /// The script's functions, defined or not.
    struct Functions {
        OwnScript::Function mutate;
        OwnScript::Function crossover;
        OwnScript::Function repair;
        OwnScript::Function choose;
        OwnScript::Function afterIteration;
        OwnScript::Function flips;
        OwnScript::Function rankWeight;
    };
    const Functions& functions() const { return functions_; }
    OwnScript& script() { return script_; }

    /// Calls mutate, repair or crossover.
    void vary(const OwnScript::Function& function, OwnGenotype& first, OwnGenotype* second = nullptr);
    /// The place of a parent.
    int choose(std::span<const OwnGenotype> members);
    /// Calls after_iteration if there is one. `successes` counts the children that beat their parents.
    void endIteration(std::span<const OwnGenotype> members, int successes);
    /// The values of flips or rank_weight from `first` to `last`, which is the second argument of each call.
    /// The greatest is 1.
    std::vector<double> weights(const OwnScript::Function& function, int first, int last);

private:
    /// A genotype of Lua's that stands for one of ours after another.
    struct Slot {
        int reference = LUA_NOREF;
        LuaGenotype* genotype = nullptr;
        /// The bits that it has.
        BitString shadow;
    };

    void findFunctions(lua_State* state);
    void push(lua_State* state, Slot& slot, const OwnGenotype& genotype);
    void pushMembers(lua_State* state);
    void callVariation(lua_State* state);
    void takeChild(lua_State* state, int index);
    void callChoice(lua_State* state);

    const OwnCode& code_;
    OwnScript script_;
    Functions functions_;
    std::array<Slot, 2> childSlots_;
    std::vector<Slot> memberSlots_;
    int memberList_ = LUA_NOREF;
    bool showsMembers_ = false;
    std::int64_t lastFields_ = 0;
    std::int64_t lastFieldsAtSweep_ = 0;

    // Of the call in progress. Lambdas that capture no more than `this` need no memory of their own.
    const OwnScript::Function* function_ = nullptr;
    std::array<OwnGenotype*, 2> children_{};
    std::span<const OwnGenotype> members_;
    int number_ = 0;
};

} // namespace evoscope
