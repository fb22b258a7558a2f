#pragma once // internal

#include "core/problems/script/script.h"

namespace evoscope {

/// What a script's function has been seen to do.
struct ScriptConduct {
    bool looksConstant = false;
    bool writesGenes = false;
    std::int64_t undefinedOutcomes = 0;
};

/// Where the script may not mean what it says. Internal.
QStringList notesOnScript(const Script& script, const ScriptConduct& conduct);

} // namespace evoscope
