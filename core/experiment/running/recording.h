#pragma once

#include "core/search/run_state.h"

namespace evoscope {

/// Where a run ended. Its seed takes it there again, even if the clock or the user ended it.
struct RunEnd {
    StopReason reason = StopReason::Time;
    std::int64_t iterations = 0;
    std::int64_t evaluations = 0;
    double seconds = 0;

    bool wasCutOff() const { return reason == StopReason::Time || reason == StopReason::User; }
};

/// What an experiment keeps beyond its recorded levels. None of it changes a run.
struct Recording {
    /// Each frame's spread and each run's curve, as the window and saved work have them.
    bool full = false;
    /// As in Snapshot.
    std::vector<double> pinned;
    /// To repeat earlier runs: where each ended. That takes the place of the time limit.
    std::vector<RunEnd> ends;
};

} // namespace evoscope
