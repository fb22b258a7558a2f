#pragma once

#include "core/experiment/batch/batch_results.h"

#include <QCommandLineParser>

namespace evoscope::cli {

/// `run` on an experiment file. Returns the exit code.
int runDesign(const QCommandLineParser& arguments, const QString& path);

/// The summary and the tests by `measure`, a value of `compare`.
void printBatch(const BatchResults& results, const QString& measure, bool asJson);

} // namespace evoscope::cli
