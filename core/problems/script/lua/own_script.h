#pragma once // internal

#include "core/problems/script/lua/loaded_script.h"
#include "core/problems/script/lua/lua_genotype.h"
#include "core/problems/script/own/own_code.h"

namespace evoscope {

/// A user's operators or algorithm in a Lua state of its own, with the words that both have. A run has one,
/// so that what the script remembers belongs to that run alone. Internal.
class OwnScript {
public:
    /// A global function of the script's.
    struct Function {
        const char* name = "";
        int reference = LUA_NOREF;
        int line = 1;

        bool isDefined() const { return reference != LUA_NOREF; }
    };

    /// `code` and `run` outlive it.
    OwnScript(const OwnCode& code, RunState& run);
    ~OwnScript();
    OwnScript(const OwnScript&) = delete;
    OwnScript& operator=(const OwnScript&) = delete;
    OwnScript(OwnScript&&) = delete;
    OwnScript& operator=(OwnScript&&) = delete;

    /// As in LoadedScript.
    void load(const LoadedScript::Work& before, const LoadedScript::Work& after);
    /// Within the time that one call may take. Throws ScriptError, Cancelled and RunInterrupted.
    void call(const LoadedScript::Work& work);

    // For such work.
    Function find(lua_State* state, const char* name);
    /// It also gets the blame for what goes wrong afterwards.
    void push(lua_State* state, const Function& function);

    Sandbox& sandbox() { return script_.sandbox(); }
    GeneTransfer& transfer() { return transfer_; }
    const Genes& genes() const { return code_.space.genes; }
    /// The last value of each of the code's reports.
    std::span<const double> reported() const { return reported_; }

private:
    void defineWords(lua_State* state);
    int report(lua_State* state);
    int distance(lua_State* state) const;

    const OwnCode& code_;
    RunState& run_;
    LoadedScript script_;
    GeneTransfer transfer_;
    std::vector<double> reported_;
    double seconds_ = Declaration::usualSeconds;
};

} // namespace evoscope
