#pragma once

#include "core/experiment/batch/batch_runner.h"

#include <QJsonObject>

namespace evoscope::test {

/// Two instances, three variants and four seeds, which run in milliseconds.
BatchDesign smallDesign();
/// The stored runs in order, without what depends on the clock.
QList<QJsonObject> timelessRuns(const BatchResults& results);

/// Every instance has these final values, a list for each variant. Run k finds its value at 10 k evaluations
/// of 100.
BatchResults madeUpResults(const std::vector<std::vector<double>>& values, int instances);

/// Runs it into a file that is then removed.
BatchResults resultsOf(const BatchDesign& design);

} // namespace evoscope::test
