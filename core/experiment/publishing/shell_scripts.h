#pragma once

#include "core/experiment/setup/experiment.h"

namespace evoscope {

/// The `evoscope-cli` command that repeats an experiment, for a POSIX shell. Throws InputError if its
/// settings are wrong.
QString commandLineOf(const Experiment& experiment);

/// A Slurm array job that runs an experiment file in so many shards, each into its default result file.
QString slurmScript(const QString& designPath, int shards, bool allowsCommand = false);

/// What its user should know; empty if nothing.
QString slurmRemark(int shards);

} // namespace evoscope
