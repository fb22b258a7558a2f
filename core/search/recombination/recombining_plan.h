#pragma once

#include "core/search/evolution/own_operators.h"
#include "core/search/recombination/crosser.h"

namespace evoscope {

/// Like evolutionPlan(), with operators made anew for each run, and with optimal crossover in place of theirs
/// if the settings choose it. `assign` makes a genotype stand for a child.
template <class Genotype>
Plan recombiningPlan(const Scheme& scheme, const PlanRequest& request,
                     const std::function<Operators<Genotype>(RunState&)>& operatorsFor,
                     const std::function<void(Genotype&, const Items&)>& assign) {
    RunState idle(0, 0, 0, {});
    const std::shared_ptr<const OwnOperators> own = request.own;
    const Plan plain = evolutionPlan(scheme, operatorsFor(idle), own);
    const std::optional<CrossingOptions> options = crossingOptionsOf(request.settings);
    if (!options) {
        return {
            .newSearch =
                [=](RunState& run) { return evolutionPlan(scheme, operatorsFor(run), own).newSearch(run); },
            .bytesPerRun = plain.bytesPerRun,
            .genes = plain.genes};
    }
    Plan plan = planWithCrosser(
        request, *options, [=, space = request.instance->space()](RunState& run, Crosser& crosser) {
            Operators<Genotype> operators = operatorsFor(run);
            operators.cross = [&crosser, space, assign,
                               decode = operators.decode](Genotype& first, Genotype& second, Random&) {
                assign(first, crosser.cross(space->encode(decode(first)), space->encode(decode(second))));
                return 1;
            };
            return evolutionPlan(scheme, operators, own).newSearch(run);
        });
    plan.bytesPerRun = plain.bytesPerRun;
    plan.genes = plain.genes;
    return plan;
}

} // namespace evoscope
