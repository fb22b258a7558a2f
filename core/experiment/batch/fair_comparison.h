#pragma once

#include "core/experiment/results/trial.h"

namespace evoscope {

struct BatchResults;

/// What a plot of progress has along its horizontal axis.
enum class ProgressAxis : std::uint8_t { Iterations, Evaluations, Seconds };

/// `axis`: `auto`, and then the values of ProgressAxis in order.
Parameter progressAxisParameter();

/// Where a frame lies on it.
double progressOf(const Frame& frame, ProgressAxis axis);

/// Iterations if they cost all the trials the same, or else evaluations if those do, or else seconds. With
/// `byGeneration`, trials of one algorithm keep their iterations whatever these cost, as the theory of levels
/// counts them. The trials have frames.
ProgressAxis fairAxis(const std::vector<Trial>& trials, bool byGeneration);

/// What a reader of a plot on this axis must know: that its units differ between the trials, and what else
/// differs that their names do not say. Empty if nothing.
QString fairnessNote(const std::vector<Trial>& trials, ProgressAxis axis);

/// Whether a linear axis would squeeze some trial's progress into its very start.
bool needsLogAxis(const std::vector<Trial>& trials, ProgressAxis axis);

/// The fair axis and the note for a batch, which has no iterations.
ProgressAxis fairAxis(const BatchResults& results);
QString fairnessNote(const BatchResults& results, ProgressAxis axis);

} // namespace evoscope
