#pragma once

#include "core/experiment/setup/protocol.h"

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

/// An experiment checked and prepared: its protocol, and the means to run it. It never changes, and all
/// threads share it.
struct Setup : Protocol {
    Plan plan;
    LevelTheory theory;
};

/// The experiment's settings, checked and with their defaults. Throws InputError.
Settings settingsOf(const Experiment& experiment);

/// Those of its settings that cannot be left to their defaults. Throws InputError.
SettingTexts chosenSettings(const Experiment& experiment);

/// Throws InputError for wrong settings, before any long work where it can.
std::shared_ptr<const Setup> prepare(const Experiment& experiment, TheoryScope scope, const Task& task = {});

} // namespace evoscope
