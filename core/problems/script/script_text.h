#pragma once

#include "core/base/parameter.h"
#include "core/base/text_file.h"

namespace evoscope {

// What can be told of a script without running it.

/// One for each line of the form `n = n or 20 -- help` outside all blocks. Throws ScriptError for a name that
/// is taken.
Parameters declaredParameters(const TextFile& script);
/// The same for a script that is given n, so that a default such as 1/n is a number.
Parameters declaredParametersInN(const TextFile& script);

/// The first line that sets a variable or defines a function, or else the last of all. `name` is a pattern.
int lineThatSets(const TextFile& file, const QString& name);

/// Without comments and long strings, in the same lines.
QString codeOf(const TextFile& script);

/// Those that an unindented line defines, and that the code names nowhere else.
QStringList uncalledFunctions(const TextFile& script);

bool declaresGenes(const TextFile& script);

/// By its name or its declaration of genes.
bool looksLikeScript(const TextFile& file);

/// A verdict, and on the same line the start of what a script has printed.
QString withPrinted(const QString& verdict, const QString& printed);

/// The scripts that come with the program.
std::vector<Choice> scriptTemplates();
TextFile templateFile(const QString& id);

} // namespace evoscope
