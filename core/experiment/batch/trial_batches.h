#pragma once

#include "core/experiment/batch/batch_results.h"
#include "core/experiment/results/trial.h"

namespace evoscope {

// The ways between trials and batches.

/// The runs of the trials that are over, as the table that all summaries, tests and their figures read.
BatchResults tabulate(const std::vector<Trial>& trials);

/// A batch that runs trials on one instance again. Throws InputError if there are none.
BatchDesign designOf(const std::vector<Trial>& trials);

/// A style for each variant: that of a trial with the same algorithm and settings, or else a free one.
Items stylesOfVariants(const BatchResults& results, const std::vector<Trial>& trials);

/// Runs of a batch, ready to be repeated from their seeds.
struct StoredRuns {
    Experiment experiment;
    /// The label that the user gave them, or empty.
    QString name;
    /// Their seeds, lengths and results.
    std::vector<RunResult> runs;
    /// That of their variant, or -1.
    int style = -1;
};

/// Those of one variant on one instance, up to the first that is missing. It loads the instance. Throws
/// InputError if there are none, or if the instance or the algorithm has changed since.
StoredRuns storedRuns(const BatchResults& results, int instance, int variant,
                      const std::stop_token& stop = {});

} // namespace evoscope
