#pragma once

#include "core/experiment/batch/batch_results.h"
#include "core/experiment/running/snapshot.h"

#include <QJsonObject>

namespace evoscope {

// A result file is lines of JSON: a header, and then a line for each run as it ends.

inline constexpr int resultsVersion = 1;

/// From the fields of its line, without those that tell its place and its curve. Throws InputError.
std::shared_ptr<const RunRecord> recordOfJson(const BatchResults& results, int job, QJsonObject object,
                                              const std::vector<CurvePoint>& curve);

/// Of a run that has ended, or that failed with `error`.
std::shared_ptr<const RunRecord> recordOf(const BatchResults& results, int job, const RunResult& run,
                                          const std::vector<CurvePoint>& curve, const QString& error = {});

/// Of a run of this experiment that has ended, from either runner.
std::shared_ptr<const RunRecord> recordOfRun(const BatchResults& results, int job, RunResult run,
                                             const Protocol& about);

/// A last line that is cut off, as by a crash, is left out and noted in `damage`. Throws InputError for any
/// other fault.
BatchResults loadResults(const QString& path, const std::stop_token& stop = {});
/// Whole or not at all, with the runs in order.
void saveResults(const BatchResults& results, const QString& path);

} // namespace evoscope
