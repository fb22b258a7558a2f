#pragma once

#include "core/base/parameter.h"
#include "core/base/text_file.h"

namespace evoscope {

// What can be told of a script without running it.

/// One for each line of the form `n = n or 20 -- help` outside all blocks. Throws ScriptError for a name that
/// is taken.
Parameters declaredParameters(const TextFile& script);

/// By its name or its declaration of genes.
bool looksLikeScript(const TextFile& file);

/// The scripts that come with the program.
std::vector<Choice> scriptTemplates();
TextFile templateFile(const QString& id);

} // namespace evoscope
