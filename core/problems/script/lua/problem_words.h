#pragma once // internal

#include "core/problems/script/evaluator.h"
#include "core/problems/script/lua/sandbox.h"

namespace evoscope {

// The words with which a script declares its problem. Each returns a value that only these functions read.
// Internal.

/// `note` hears of each call that has arguments to spare, by its word and line. A word that the script's code
/// does not call is left out, as a script may use that name for something else.
void defineProblemWords(lua_State* state, const QString& code,
                        const std::function<void(const char* word, int line)>& note);

/// Nothing unless the value came from bits, integers, permutation or subset.
std::optional<Genes> genesAt(lua_State* state, int index);

/// Takes by_ones, repairing, average and command off the only value on the stack, and notes what they say. A
/// command leaves nothing there.
void unwrapObjective(lua_State* state, Declaration& declared);

} // namespace evoscope
