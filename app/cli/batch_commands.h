#pragma once

#include "core/experiment/batch/batch_results.h"
#include "core/experiment/batch/batch_runner.h"

#include <QCommandLineParser>

namespace evoscope::cli {

/// Runs a batch with a progress line. After Ctrl-C it returns what there is.
BatchResults runWithProgress(const BatchDesign& design, const BatchOptions& options);

/// `run` on a batch file. Returns the exit code.
int runDesign(const QCommandLineParser& arguments, const QString& path);

/// The summary and the tests by `measure`, a value of `compare`.
void printBatch(const BatchResults& results, const QString& measure, bool asJson);

} // namespace evoscope::cli
