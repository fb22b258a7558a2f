#pragma once // internal

#include "core/problems/script/script.h"
#include "core/search/pareto/pareto_search.h"

namespace evoscope {

// A script with several objectives. Internal.

/// The far corner of the hypervolume, in the script's units: the one that it names, or else somewhat beyond
/// the worst values of some random genotypes. Where those are at least 0 and are maximised, it is 0.
std::vector<double> referenceOf(const Script& script);

std::shared_ptr<const Criteria> criteriaOfScript(const PlanRequest& request);

/// Fills in all but the digits, which it may repair.
void evaluateMember(const Script& script, ParetoMember& member);

} // namespace evoscope
