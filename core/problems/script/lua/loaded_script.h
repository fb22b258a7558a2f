#pragma once // internal

#include "core/problems/script/evaluator.h"
#include "core/problems/script/lua/sandbox.h"
#include "core/problems/script/script_error.h"
#include "core/problems/script/script_text.h"

#include <stop_token>

namespace evoscope {

/// A sandbox with the words that every script has, in which a script's text is run. Internal.
class LoadedScript {
public:
    using Work = std::function<void(lua_State*)>;

    /// With `reading`, it may add to the source's tables.
    explicit LoadedScript(ScriptSource source, std::optional<std::stop_token> reading = {})
        : source_(std::move(source)),
          reading_(std::move(reading)),
          code_(codeOf(source_.file)),
          sandbox_(source_.name(), source_.seed) {}

    /// Runs the text, once. The source's values are set after `before`. Throws as Sandbox::protect() does.
    void load(const Work& before, const Work& after);

    const ScriptSource& source() const { return source_; }
    /// Those that it has asked for.
    const KeptFiles& tables() const { return used_; }
    /// What it was assumed to mean, in loading.
    const Notes& notes() const { return notes_; }
    void setResidues(std::vector<double> residues) { source_.residues = std::move(residues); }
    Sandbox& sandbox() { return sandbox_; }
    std::uint64_t draws() const { return sandbox_.draws(); }
    /// The error's problem, and a word on a cell of a table that may be its cause.
    QString withDoubt(const ScriptError& error) const;

private:
    void defineVocabulary(lua_State* state);
    /// The file that the first argument names.
    const TextFile& fileNamed(lua_State* state);

    ScriptSource source_;
    std::optional<std::stop_token> reading_;
    QString code_;
    Sandbox sandbox_;
    Notes notes_;
    std::function<void(const char*, int)> noteSurplus_;
    KeptFiles used_;
    QString doubt_;
    bool isLoaded_ = false;
};

} // namespace evoscope
