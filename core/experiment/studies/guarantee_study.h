#pragma once

#include "core/experiment/running/snapshot.h"
#include "core/theory/local_search_guarantee.h"

// The GA as local search: from a problem to the settings that carry the guarantee, and from the runs to
// how well it held.

namespace evoscope {

/// `h`, `L`, `epsilon`, `r` and `radius`. The first three may be left empty.
Parameters guaranteeParameters();

struct GuaranteeProposal {
    /// With no value for what is neither given nor known.
    LocalSearchGuarantee guarantee;
    int radius = 1;
    /// Why there is no guarantee; empty if there is one.
    QString obstacle;
    /// Set if a given h, L or ε promises more than is known of the instance and its operators.
    QString caveat;
};

/// Takes h, L and ε from `given`, or else from the instance and from the experiment's mutation and
/// crossover. Throws InputError and Cancelled.
GuaranteeProposal proposeGuarantee(const Experiment& base, const SettingTexts& given,
                                   const std::stop_token& stop = {});

/// The generational GA with the proposal's population and tournament, restarted every h generations and run
/// until a local optimum. Throws InputError if there is an obstacle.
Experiment guaranteedExperiment(const Experiment& base, const GuaranteeProposal& proposal);

/// What the runs of such an experiment that have ended show.
struct GuaranteeOutcome {
    /// With h from the restart period.
    LocalSearchGuarantee guarantee;
    /// Ascending: for each run that found a local optimum, its generations without the restarts themselves.
    std::vector<double> generations;
    int endedRuns = 0;
    /// Those that needed no restart.
    int firstTrySuccesses = 0;
    /// Whether the runs have a population and a tournament for which the promise holds.
    bool isGuaranteed = true;

    /// Nothing unless the experiment has periodic restarts and runs until a local optimum.
    static std::optional<GuaranteeOutcome> of(const Snapshot& snapshot);
    /// No value unless every run that has ended found one.
    double meanGenerations() const;
    double successRate() const {
        return endedRuns > 0 ? static_cast<double>(firstTrySuccesses) / endedRuns : noValue;
    }
    /// generations, runs, share_so_far
    Table distribution() const;
};

} // namespace evoscope
