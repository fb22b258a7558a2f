#pragma once // internal

#include "core/experiment/setup/experiment.h"
#include "core/problems/script/own/own_text.h"

namespace evoscope {

/// With the text of the script of operators or of an algorithm that it names. That is read now, unless the
/// settings hold it. A file or a template in place of the algorithm's id becomes `own`. Throws
/// ParameterError.
Experiment withOwnScript(Experiment experiment);

/// The algorithm's parameters, without those of the operators that such a script replaces, and with the
/// script's own. A script that cannot be read changes nothing.
Parameters algorithmParameters(const AlgorithmInfo& algorithm, const SettingTexts& settings);
Parameters algorithmParameters(const Experiment& experiment);

/// The parameters that such a script adds.
Parameters parametersOfOwnScript(const AlgorithmInfo& algorithm, const SettingTexts& settings);

/// Throws InputError unless the paths of the experiment's scripts alone would give them again.
void requireScriptsOnDisk(const Experiment& experiment);

} // namespace evoscope
