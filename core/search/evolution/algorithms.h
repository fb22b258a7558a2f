#pragma once

#include "core/search/evolution/schemes.h"
#include "core/search/plan.h"

namespace evoscope {

/// What a problem supplies to get the generic evolutionary algorithms.
struct Encoding {
    /// The parameters of initialisation, mutation and evaluation.
    Parameters parameters;
    Parameters crossoverParameters;
    /// Further ones that only `ga`, or only `es`, takes.
    Parameters generationalParameters;
    Parameters strategyParameters;
    /// Builds the operators that the settings choose, and passes them to evolutionPlan().
    std::function<Plan(const Scheme&, const PlanRequest&)> plan;
    /// Those that come first, so that all others may depend on them.
    Parameters leadingParameters;
};

/// `ga`
AlgorithmInfo generationalGa(const Encoding& encoding);
/// `steady-ga`
AlgorithmInfo steadyStateGa(const Encoding& encoding);
/// `es`
AlgorithmInfo evolutionStrategy(const Encoding& encoding);

/// `one-plus-one` and `rls`: the (1+1)-ES with the encoding's bitwise and point mutation, under their own
/// names.
AlgorithmInfo onePlusOneEa(const Encoding& encoding);
AlgorithmInfo randomisedLocalSearch(const Encoding& encoding);

/// What the settings of `ga`, and of `es`, describe.
GenerationalScheme generationalSchemeOf(const PlanRequest& request);
StrategyScheme strategySchemeOf(const Settings& settings);

/// `population`
Parameter populationParameter(int minimum);

} // namespace evoscope
