#pragma once

#include "core/problems/script/evaluator.h"
#include "core/problems/script/lua/sandbox.h"
#include "core/problems/script/script_error.h"

#include <stop_token>

namespace evoscope {

// The metatables of what bits, integers and permutation, command and by_ones return.
inline constexpr const char* genesType = "genes";
inline constexpr const char* commandType = "command";
inline constexpr const char* byOnesType = "by_ones";

/// A sandbox with the words that every script has, in which a script's text is run. Internal.
class LoadedScript {
public:
    using Work = std::function<void(lua_State*)>;

    /// With `reading`, it may add to the source's tables.
    explicit LoadedScript(ScriptSource source, std::optional<std::stop_token> reading = {})
        : source_(std::move(source)), reading_(std::move(reading)), sandbox_(source_.name(), source_.seed) {}

    /// Runs the text, once. The source's values are set after `before`. Throws as Sandbox::protect() does.
    void load(const Work& before, const Work& after);

    const ScriptSource& source() const { return source_; }
    /// Those that it has asked for.
    const KeptFiles& tables() const { return used_; }
    Sandbox& sandbox() { return sandbox_; }
    /// The error's problem, and a word on a cell of a table that may be its cause.
    QString withDoubt(const ScriptError& error) const;

private:
    void defineVocabulary();

    ScriptSource source_;
    std::optional<std::stop_token> reading_;
    Sandbox sandbox_;
    KeptFiles used_;
    QString doubt_;
    bool isLoaded_ = false;
};

} // namespace evoscope
