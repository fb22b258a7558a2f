#pragma once // internal

#include "core/experiment/batch/batch_results.h"
#include "core/experiment/results/trial.h"

// Going on from finished work. The result is that of asking for the larger budget at first.

namespace evoscope {

/// `runs` and the limits of a run, all without defaults.
Parameters budgetParameters();

/// The trial's experiment with these values of those parameters. Throws ParameterError for one that is less
/// than the trial has had.
Experiment extended(const Trial& trial, const SettingTexts& budget);
/// The same for the design of a batch.
BatchDesign extended(const BatchResults& results, const SettingTexts& budget);

/// The same trial with twice each limit that it has; empty if it has none.
SettingTexts doubledLimits(const Trial& trial);

/// Whether an experiment differs from a trial that is over only by more runs or larger limits.
bool outgrows(const Experiment& experiment, const Trial& trial);

} // namespace evoscope
