#pragma once // internal

#include "core/experiment/importing/foreign_runs.h"

#include <stop_token>

namespace evoscope {

/// Whether a path is a folder, one of IOHprofiler's JSON files, or a table of runs.
bool holdsForeignRuns(const QString& path);

/// The runs in a folder of IOHprofiler's logs or of tables, in one such file, in a result file or in a
/// workbench. Throws InputError and Cancelled.
RunGroups readRuns(const QString& path, const std::stop_token& stop = {});
RunGroups groupsOf(const BatchResults& results);

/// `sense`: for an instance of which nothing else tells it.
Parameter senseParameter();

/// Puts runs of any origin side by side. Instances are the same if their names are, but for folders and
/// suffixes. Throws InputError, and ParameterError if `sense` is empty and needed.
BatchResults gatherRuns(RunGroups groups, const QString& sense = {});

} // namespace evoscope
