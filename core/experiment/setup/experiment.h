#pragma once

#include "core/experiment/setup/instance_source.h"
#include "core/experiment/setup/levels.h"
#include "core/experiment/setup/run_limits.h"

namespace evoscope {

/// What to run: an algorithm on an instance, with the settings of both the algorithm and the runs.
struct Experiment {
    LoadedInstance instance;
    QString algorithm;
    SettingTexts settings;
};

/// The settings that every algorithm takes: limits, runs, seed, restarts and levels.
Parameters runParameters();

/// For all the runs that are going on at once.
inline constexpr double mostBytesOfRuns = 4.0 * (1 << 30);

/// An experiment checked and prepared. It never changes, and all threads share it.
struct Setup {
    LoadedInstance instance;
    const AlgorithmInfo* algorithm = nullptr;
    Settings settings;
    RunLimits limits;
    Plan plan;
    FitnessScale scale;
    std::optional<ObjectiveBound> bound;
    std::optional<double> bestPossible;
    std::optional<double> bestKnown;
    Levels levels;
    LevelTheory theory;

    /// What gaps are measured from.
    std::optional<double> reference() const {
        return bestKnown || !bound || bound->loose ? bestKnown : bestPossible;
    }
    /// No value without a reference.
    double gap(double objective) const { return scale.gap(objective, reference().value_or(noValue)); }
};

/// The experiment's settings, checked and with their defaults. Throws InputError.
Settings settingsOf(const Experiment& experiment);

/// Those of its settings that cannot be left to their defaults. Throws InputError.
SettingTexts chosenSettings(const Experiment& experiment);

/// Throws InputError for wrong settings, before any long work where it can.
std::shared_ptr<const Setup> prepare(const Experiment& experiment, TheoryScope scope, const Task& task = {});

} // namespace evoscope
