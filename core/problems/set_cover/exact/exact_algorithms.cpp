#include "core/problems/set_cover/exact/exact_algorithms.h"

#include "core/base/tr.h"
#include "core/problems/problem_support.h"
#include "core/problems/set_cover/exact/staged_search.h"
#include "core/problems/set_cover/genetic/ganp.h"
#include "core/search/recombination/mip_baseline.h"

namespace evoscope {
namespace {

Parameter advanced(Parameter parameter) {
    parameter.advanced = true;
    return parameter;
}

Parameters lagrangianParameters() {
    return {
        countParameter("period", Tr::tr("Cover period (γ)"),
                       Tr::tr("The subgradient steps from one cover to the next."), 10, 1, 1e6),
        countParameter(
            "patience", Tr::tr("Patience (τ)"),
            Tr::tr("The Lagrangian heuristic ends once this many steps have closed less than 1% of the gap."),
            500, 1, 1e9)};
}

LagrangianHeuristic::Options lagrangianOptions(const Settings& settings, const QString& patience) {
    return {.period = settings.integer("period"), .patience = settings.integer(patience)};
}

Parameter groupTestingParameter() {
    return {.key = "group-testing",
            .label = Tr::tr("Group testing"),
            .help = Tr::tr("After an empty subproblem, one LP tests all the zeros before it at once."),
            .type = Parameter::Type::Choice,
            .initial = "on",
            .choices = {{"on", Tr::tr("On")}, {"off", Tr::tr("Off")}}};
}

CoverStages enumerationStages(const PlanRequest& request) {
    const std::shared_ptr<const SetCover> cover = request.instanceAs<SetCover>();
    requireModelSize(cover->entries());
    return {
        .cover = cover, .enumerates = true, .testsGroups = request.settings.text("group-testing") == u"on"};
}

Plan prepareHybrid(const PlanRequest& request) {
    const Settings& settings = request.settings;
    CoverStages stages = enumerationStages(request);
    stages.lagrangian = lagrangianOptions(settings, "patience");
    SettingTexts genetic;
    for (const QString key : {"population", "mutation-rate", "alpha"}) {
        genetic[key] = settings.text(key);
    }
    stages.genetic = delegateTo(ganpAlgorithm(), genetic, request);
    stages.geneticRuns = settings.integer("ga-runs");
    stages.geneticIterations = settings.integer("ga-iterations");
    stages.screen = {.heuristic = lagrangianOptions(settings, "test-patience"),
                     .leastColumns = settings.integer("test-columns")};
    return stagedPlan(std::move(stages));
}

Parameters hybridParameters() {
    Parameters parameters{countParameter("ga-runs", Tr::tr("GA runs"),
                                         Tr::tr("How often the GA is run before the enumeration."), 1, 0,
                                         1e6),
                          countParameter("ga-iterations", Tr::tr("GA iterations"),
                                         Tr::tr("The length of each run of the GA."), 1000, 1, 1e9),
                          groupTestingParameter()};
    for (Parameter parameter : ganpAlgorithm().parameters) {
        parameter.initial = parameter.key == u"mutation-rate" ? "0.2" : parameter.initial;
        if (QStringList{"population", "mutation-rate", "alpha"}.contains(parameter.key)) {
            parameters.push_back(advanced(std::move(parameter)));
        }
    }
    std::ranges::transform(lagrangianParameters(), std::back_inserter(parameters), advanced);
    return parameters +
           Parameters{
               advanced(countParameter("test-patience", Tr::tr("Patience in tests"),
                                       Tr::tr("A Lagrangian test of a subproblem gives way to the LP once "
                                              "this many steps have closed less than 1% of the gap."),
                                       10, 1, 1e9)),
               advanced(countParameter("test-columns", Tr::tr("Least columns to test"),
                                       Tr::tr("Subproblems with fewer columns go straight to the LP."), 30, 0,
                                       SetCover::mostColumns))};
}

} // namespace

AlgorithmInfo greedyCoverAlgorithm() {
    return {.id = "greedy",
            .name = Tr::phrase("Greedy"),
            .help = Tr::tr("Takes the column of least cost per uncovered row until all are covered, and "
                           "drops those that have become redundant."),
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 1,
            .prepare = [](const PlanRequest& request) {
                return stagedPlan({.cover = request.instanceAs<SetCover>()});
            }};
}

AlgorithmInfo lagrangianAlgorithm() {
    return {.id = "lagrangian",
            .name = Tr::phrase("Lagrangian heuristic"),
            .help = Tr::tr("Raises a lower bound by subgradient steps, and builds covers from the columns "
                           "whose reduced cost is zero."),
            .parameters = lagrangianParameters(),
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = unlimited,
            .prepare = [](const PlanRequest& request) {
                return stagedPlan({.cover = request.instanceAs<SetCover>(),
                                   .lagrangian = lagrangianOptions(request.settings, "patience")});
            }};
}

AlgorithmInfo lClassAlgorithm() {
    return {.id = "l-class",
            .name = Tr::phrase("L-class enumeration"),
            .help = Tr::tr("An exact method. It walks through the linear relaxation in lexicographic order, "
                           "skipping what costs more than the best cover so far."),
            .parameters = {groupTestingParameter()},
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = unlimited,
            .prepare = [](const PlanRequest& request) { return stagedPlan(enumerationStages(request)); }};
}

AlgorithmInfo hybridExactAlgorithm() {
    return {.id = "hybrid-exact",
            .name = Tr::phrase("Exact hybrid"),
            .help = Tr::tr("The Lagrangian heuristic and the GA find a good cover. L-class enumeration then "
                           "proves it optimal or finds a better one."),
            .parameters = hybridParameters(),
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = unlimited,
            .prepare = prepareHybrid};
}

} // namespace evoscope
