#pragma once

#include "core/experiment/running/snapshot.h"
#include "core/theory/optima_bounds.h"

// Counting local optima by multistart local search.

namespace evoscope {

/// `trials`, `confidence`, `improvement` and `radius`.
Parameters censusParameters();

/// One run of `local-search` from random starts that counts its optima. `given` are census settings.
Experiment censusExperiment(const Experiment& base, const SettingTexts& given);

struct CensusCounts {
    int trials = 0;
    int distinct = 0;
    /// The trial that first found a known optimum, or 0.
    int firstRepeat = 0;

    /// Nothing unless the experiment is one run that counts optima from random starts.
    static std::optional<CensusCounts> at(const Protocol& about, const Frame& frame);

    /// Without a repeat so far, the next trial is taken to be one. The lower bounds stay valid, and there
    /// is no upper one.
    OptimaBounds firstRepeatBounds(double confidence, const std::stop_token& stop = {}) const;
};

struct CensusPoint {
    CensusCounts counts;
    double lowerBound = 0;
};

/// The counts and Schnabel's lower bound at trials that grow by a quarter each, and at the last. Points of
/// `earlier`, from the same run and confidence, are not computed again.
std::vector<CensusPoint> censusHistory(const Snapshot& snapshot, double confidence,
                                       const std::vector<CensusPoint>& earlier = {},
                                       const std::stop_token& stop = {});

/// trials, distinct, lower
Table censusTable(const std::vector<CensusPoint>& history);

/// By enumeration, for the experiment's radius; no value if the instance is too large.
double exactOptimaCount(const Protocol& about, const std::stop_token& stop = {});

} // namespace evoscope
