#pragma once

#include "core/experiment/batch/batch_results.h"

namespace evoscope {

/// Makes a folder in the IOHprofiler format, whole or not at all: a subfolder for each variant, in which each
/// instance is a function. Throws InputError if the folder exists and is not empty.
void exportIohProfiler(const BatchResults& results, const QString& folder);

/// What that leaves out; empty if nothing.
QString iohRemark(const BatchResults& results);

} // namespace evoscope
