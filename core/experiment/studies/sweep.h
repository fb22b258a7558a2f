#pragma once

#include "core/experiment/setup/experiment.h"

namespace evoscope {

/// The experiment once for each value of a setting; a value may be a range, as in ValueLists. Throws
/// InputError if any of them is wrong.
std::vector<Experiment> sweep(const Experiment& base, const QString& key, const QStringList& values);

/// Whether a sweep of this key changes the instance: it is a parameter of the generator or script, and not
/// also a setting of the experiment. `instance.seed` always means the generator's.
bool sweepsInstance(const Experiment& base, const QString& key);

/// The parameters of an instance's generator or script that can be swept.
Parameters sweepableParameters(const LoadedInstance& instance);

/// Experiments on one instance, each once for every value of one of its parameters. Throws InputError and
/// Cancelled.
std::vector<Experiment> sweepInstance(const std::vector<Experiment>& bases, const QString& key,
                                      const QStringList& values, const std::stop_token& stop = {});

/// Whether the experiment's genotypes are bit strings, which is what the theory is about.
bool usesBitStrings(const Experiment& experiment);

/// The experiment with another algorithm on bit strings. It keeps the settings that this one takes too.
Experiment withBitAlgorithm(const Experiment& base, const QString& algorithm);

/// The experiment with 100 runs if it has only one, which says nothing about a mean.
Experiment withEnoughRuns(Experiment experiment);

/// A plain GA that improves slowly enough to be watched. Nothing if the problem has no GA.
std::optional<Experiment> gaToWatch(const LoadedInstance& instance);

/// Tournaments of 1, 2, 5 and 20 in a generational GA with a large population. With monotone mutation a
/// larger tournament never lowers a level's share.
std::vector<Experiment> tournamentSweep(const Experiment& base);

/// Populations of 1, 4, 20 and 500 in a generational GA, whose shares go from the lower bound to the upper.
std::vector<Experiment> populationSweep(const Experiment& base);

} // namespace evoscope
