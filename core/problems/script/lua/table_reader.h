#pragma once

#include "core/problems/script/evaluator.h"

#include <lua.hpp>
#include <stop_token>

namespace evoscope {

/// The file of this name beside a script, or one that the user has named: a kept one or, if `mayRead`, one
/// from the disk, which it keeps. Throws InputError for anything that is no such table.
const TextFile& findTable(ScriptSource& source, const QString& name, bool mayRead,
                          const std::stop_token& stop);

struct TableHints {
    /// As the script says, if it does.
    std::optional<bool> hasHeader;
    /// The script's, which may ask for a column by its name.
    QString code;
    /// They get what was assumed.
    Notes notes;
};

/// Pushes a list of rows, each a list of numbers and texts. Under a header, a row also has its cells by name.
/// Returns a sentence on the first cell that is no number in a column of numbers, if there is one.
QString pushTable(lua_State* state, const TextFile& file, const TableHints& hints = {});

} // namespace evoscope
