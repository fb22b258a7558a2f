#pragma once

#include "core/problems/script/lua/loaded_script.h"

#include <stop_token>

namespace evoscope {

/// A script that has been run to its end, and whose function can be called.
class Interpreter final : public Evaluator {
public:
    /// Only the first interpreter of a script is given `reading`, and may add to its tables. Throws as
    /// evaluate() does.
    explicit Interpreter(ScriptSource source, const std::optional<std::stop_token>& reading = {});

    const Declaration& declaration() const { return declared_; }
    /// The tables that it has asked for.
    const KeptFiles& tables() const { return script_.tables(); }
    Sandbox& sandbox() { return script_.sandbox(); }

    Outcome evaluate(std::span<const int> digits) override;
    /// For a function of the number of ones.
    Outcome evaluateOnes(int ones);
    std::optional<Items> writtenGenes() override;
    bool drewRandomNumbers() const override { return script_.draws() != drawsBefore_; }

    const Notes& notes() const { return script_.notes(); }
    /// For the first interpreter: sets ScriptSource::residues by the constraints that it has seen, and
    /// returns them.
    std::vector<double> settleResidues();

private:
    void readDeclaration(lua_State* state);
    void readObjective(lua_State* state);
    Outcome call();
    void pushGenotype(lua_State* state) const;
    void callFunction(lua_State* state);
    void readValue(lua_State* state, int index, int objective);
    void readObjectives(lua_State* state);
    void readConstraints(lua_State* state, int index);

    LoadedScript script_;
    Declaration declared_;
    bool isSurveying_;
    /// The greatest magnitude of each.
    std::vector<double> constraintSizes_;
    // References into Lua's registry.
    int function_ = LUA_NOREF;
    int genotype_ = LUA_NOREF;
    // Of the call in progress.
    std::span<const int> digits_;
    int ones_ = 0;
    Outcome outcome_;
    std::size_t constraints_ = 0;
    std::uint64_t drawsBefore_ = 0;
    Items written_;
};

} // namespace evoscope
