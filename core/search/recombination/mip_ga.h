#pragma once

#include "core/search/plan.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {

/// What differs between the problems that have the GA with MIP crossover. Their solutions are sets.
struct MipGaTraits {
    /// Makes an individual of the first population, or nothing if it fails this time.
    using Creator = std::function<std::optional<Items>(RunState&)>;
    std::function<Creator(const PlanRequest&)> creator;
    /// Makes an individual of any set. If it is given, a child that is in the population already gives way to
    /// a mutant of its parent.
    std::function<Items(const Instance&, const Items&)> repair;
    /// From 0 to 1. If it is given, of two equally fit individuals the one with less counts as the fitter.
    std::function<double(const Instance&, const Items&)> tieBreak;
    /// What the mutation rate is multiplied by when a subproblem is not solved.
    double retreat = 0.5;
    bool hasWeakened = true;
    /// Those of the creator.
    Parameters parameters;
    /// For `population`, `tournament`, `mutation-rate`, `node-limit` and `crossover`.
    SettingTexts defaults;
    /// Where those of the thesis differ, from these or from the creator's.
    SettingTexts thesisDefaults;
    std::int64_t defaultIterations = 500;
};

/// `ga-mip`: a steady-state GA whose crossover fixes what the parents agree on, frees each other variable
/// with the mutation rate, and solves the rest under a node limit. The rate follows how often that succeeds.
AlgorithmInfo mipGa(const MipGaTraits& traits);

} // namespace evoscope
