#pragma once

#include "core/experiment/workbench/workbench.h"

namespace evoscope::test {

/// Run to its end with all that the window records.
Trial trialOf(const Experiment& experiment, int id = 1);

/// Every table and report that can be made of the results. Unless `timed`, the report is left out.
QByteArray allTablesOf(const std::shared_ptr<const Snapshot>& snapshot, bool timed = true);

/// Those of them that theory has no part in.
QByteArray tablesOfRuns(const std::shared_ptr<const Snapshot>& snapshot);

} // namespace evoscope::test
