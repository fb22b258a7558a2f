#pragma once

#include "core/experiment/population/population_history.h"
#include "core/experiment/population/replay.h"
#include "core/theory/hypercube.h"

#include <map>

namespace evoscope {

/// A population after one iteration.
struct Generation {
    std::int64_t iteration = 0;
    /// The fittest first, and of equals the older.
    Births members;
    /// The same before the iteration.
    Births before;
    /// Those born in it, in order, with the ones that were rejected.
    Births children;
};

/// What is known of a run's population. It never changes.
struct PopulationView {
    GeneLayout layout;
    /// At the iteration wanted or, until the replay is there, at an earlier one.
    std::shared_ptr<const Generation> generation;
    /// As far as the replay has ever come.
    PopulationSamples history;
    /// The fitness of every genotype. Null unless they are bit strings of at most mostLandscapeBits.
    std::shared_ptr<const FitnessTable> landscape;
    /// Whether the replay has got to the iteration wanted.
    bool complete = false;
    /// False if children are drawn from frequencies.
    bool hasAncestry = true;
};

inline constexpr int mostLandscapeBits = 12;

/// Answers for any iteration of one run. It keeps the latest generations, and replays from the start for one
/// that it no longer has. One thread at a time may use it.
class PopulationWatch {
public:
    /// `run` counts the snapshot's runs from 0.
    explicit PopulationWatch(int run, double mostBytes = 128e6) : run_(run), mostBytes_(mostBytes) {}

    /// Works for about `seconds` at most. The snapshots of successive calls are of one experiment. A run that
    /// ended before the iteration gives its last population. Throws Error and Cancelled, and is then of no
    /// more use.
    PopulationView look(const Snapshot& snapshot, std::int64_t iteration, double seconds = infinity,
                        const std::stop_token& stop = {});

private:
    void restart(const Snapshot& snapshot);
    void advance(const RunResult& original, bool keeps);
    /// What it adds to those kept up to an earlier iteration.
    double bytesOf(const Generation& generation, std::int64_t keptBefore) const;

    struct Kept {
        std::shared_ptr<const Generation> generation;
        double bytes = 0;
    };

    int run_;
    double mostBytes_;
    std::stop_source stop_;
    std::unique_ptr<Replay> replay_;
    PopulationHistory history_{{}};
    /// By iteration.
    std::map<std::int64_t, Kept> kept_;
    double bytes_ = 0;
    PopulationView view_;
};

} // namespace evoscope
