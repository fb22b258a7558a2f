#pragma once

#include "app/cli/experiment_support.h"

#include <QJsonObject>

namespace evoscope::cli {

// The tables and reports that `run` writes of its results, and `export` of a saved workbench.

QList<QCommandLineOption> runTableOptions();
/// Those, and `out`.
QStringList runOutputFlags();

/// Throws InputError if a flag asks for what none of these algorithms shows.
void requireShown(const QCommandLineParser& arguments, const std::vector<const AlgorithmInfo*>& algorithms);

/// One report or, for a sweep, a list of them.
QJsonObject reportOfAll(const std::vector<NamedSnapshot>& results, bool isSweep);

void writeRunOutputs(Outputs& outputs, const std::vector<NamedSnapshot>& results, bool isSweep);

} // namespace evoscope::cli
