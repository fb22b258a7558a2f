#pragma once

#include "core/experiment/running/runner.h"

namespace evoscope {

/// An experiment that gives the same runs, and needs no other file.
Experiment experimentToRepeat(const Protocol& about);

/// The options with which a runner repeats these runs from their seeds, with all that the window shows.
RunnerOptions optionsToRepeat(const std::vector<RunResult>& runs);

/// Whether the two are the same runs, by their seeds, lengths and results.
bool areSameRuns(const std::vector<RunResult>& first, const std::vector<RunResult>& second);

/// The same results of an experiment that is over, but known at these thresholds too. It repeats the runs if
/// their spreads do not know them. Throws Error if the seeds now give other runs, and Cancelled.
std::shared_ptr<const Snapshot> repeatWithLevels(const std::shared_ptr<const Snapshot>& snapshot,
                                                 const std::vector<double>& thresholds,
                                                 const std::stop_token& stop = {});

} // namespace evoscope
