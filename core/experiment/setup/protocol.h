#pragma once

#include "core/experiment/setup/instance_source.h"
#include "core/experiment/setup/levels.h"
#include "core/experiment/setup/run_limits.h"

namespace evoscope {

/// What the level theory has for an experiment, without the means to compute it.
struct TheoryCoverage {
    /// Which of LevelTheory's curves there are.
    bool lower = false;
    bool upper = false;
    bool bandLower = false;
    bool bandUpper = false;
    bool exact = false;
    bool runningTimes = false;
    /// These are as in LevelTheory.
    std::shared_ptr<const LevelModel> model;
    std::optional<PopulationModel> population;
    std::shared_ptr<const ElitistChain> chain;
    QString exactName;
    QString note;
    BandPrecision precision = BandPrecision::Wide;

    /// Whether a plot needs the curve `exact` beside the band. A close band says more, and an exact one is
    /// it.
    bool showsExactCurve() const { return exact && (!bandLower || precision == BandPrecision::Wide); }
};

/// What an experiment was: all that pages, summaries and exports need to know of it. It is plain data beside
/// an immutable instance, so it can be saved and opened.
struct Protocol {
    LoadedInstance instance;
    const AlgorithmInfo* algorithm = nullptr;
    Settings settings;
    RunLimits limits;
    FitnessScale scale;
    std::optional<ObjectiveBound> bound;
    std::optional<double> bestPossible;
    std::optional<double> bestKnown;
    Levels levels;
    TheoryCoverage coverage;
    /// The name of what ran. For an automatic algorithm it is what that chose to do.
    QString method;
    /// As in the Plan.
    Quantities measures;
    Evaluation evaluation = Evaluation::Step;
    /// As revisionOf() gave it.
    int revision = 1;

    /// What gaps are measured from.
    std::optional<double> reference() const {
        return bestKnown || !bound || bound->loose ? bestKnown : bestPossible;
    }
    /// No value without a reference.
    double gap(double objective) const { return scale.gap(objective, reference().value_or(noValue)); }
    /// Its place among the measures, if the algorithm has it.
    std::optional<std::size_t> findMeasure(const QString& key) const {
        const auto found = std::ranges::find(measures, key, &Quantity::key);
        return found == measures.end() ? std::nullopt : std::optional<std::size_t>(found - measures.begin());
    }
};

} // namespace evoscope
