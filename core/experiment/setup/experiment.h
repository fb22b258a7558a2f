#pragma once

#include "core/experiment/setup/known_solutions.h"
#include "core/experiment/setup/protocol.h"

#include <mutex>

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

/// An experiment checked and prepared, with the means to run it. It never changes once it is in use, and all
/// threads share it.
struct Setup {
    /// A copy starts without a protocol, as its fields may yet be changed.
    struct Memo {
        Memo() = default;
        ~Memo() = default;
        Memo(const Memo& /*other*/) {}
        Memo(Memo&& /*other*/) noexcept {}
        Memo& operator=(const Memo& other) { return *this = Memo(other); }
        Memo& operator=(Memo&& /*other*/) noexcept {
            made = std::make_unique<Made>();
            return *this;
        }

        struct Made {
            std::once_flag once;
            Protocol protocol;
        };
        std::unique_ptr<Made> made = std::make_unique<Made>();
    };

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
    Memo memo;
    KnownSolutions known;

    /// The same as plain data.
    const Protocol& protocol() const;
    operator const Protocol&() const { return protocol(); }

    std::optional<double> reference() const { return protocol().reference(); }
    double gap(double objective) const { return protocol().gap(objective); }
};

/// The experiment's settings, checked and with their defaults. Throws InputError.
Settings settingsOf(const Experiment& experiment);

/// Those of its settings that cannot be left to their defaults. Throws InputError.
SettingTexts chosenSettings(const Experiment& experiment);

/// Throws InputError for wrong settings, before any long work where it can.
std::shared_ptr<const Setup> prepare(const Experiment& experiment, TheoryScope scope, const Task& task = {});

} // namespace evoscope
