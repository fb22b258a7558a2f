#include "core/search/dynamic/dp_algorithms.h"

#include "core/base/tr.h"
#include "core/search/dynamic/dp_evolution.h"
#include "core/search/dynamic/dp_population.h"
#include "core/search/dynamic/dp_table.h"
#include "core/search/dynamic/staged_dp.h"

namespace evoscope {
namespace {

using RuleFactory = std::function<DominanceRule(const PlanRequest&)>;

double transitionsOf(const DominanceRule& rule) {
    return TableSize::of(rule).states * rule.program().transitions();
}

/// What to use instead, in the language of the moment.
using Advice = std::function<QString()>;

void requireRoom(const DominanceRule& rule, double bytes, const Advice& advice) {
    constexpr double gibibyte = 1 << 30;
    constexpr double mostBytes = 2 * gibibyte;
    constexpr double mostTransitions = 1e11;
    const double states = TableSize::of(rule).states;
    if (!(states < 1e300)) {
        throw InputError(Tr::tr("The table would have more than 1e+300 states. %1").arg(advice()));
    }
    if (bytes > mostBytes) {
        throw InputError(Tr::tr("The table could have %1 states and need %2 GiB; the limit is %3 GiB. %4")
                             .arg(displayNumber(states, 2), displayNumber(bytes / gibibyte, 2),
                                  displayNumber(mostBytes / gibibyte), advice()));
    }
    if (transitionsOf(rule) > mostTransitions) {
        throw InputError(Tr::tr("The table could have %1 states and take %2 transitions; the limit is %3. %4")
                             .arg(displayNumber(states, 2), displayNumber(transitionsOf(rule), 2),
                                  displayNumber(mostTransitions), advice()));
    }
}

AlgorithmInfo byStages(AlgorithmInfo algorithm, const RuleFactory& ruleOf, const Advice& advice) {
    algorithm.iterationName = Tr::tr("Stage");
    algorithm.shows.stages = true;
    algorithm.defaultIterations = unlimited;
    algorithm.prepare = [ruleOf, advice](const PlanRequest& request) {
        const auto rule = std::make_shared<const DominanceRule>(ruleOf(request));
        requireRoom(*rule, DpTable::bytesFor(*rule), advice);
        return dpPlan(rule, request.instance->scale());
    };
    return algorithm;
}

AlgorithmInfo byEvolution(AlgorithmInfo algorithm, const RuleFactory& ruleOf, const Advice& advice) {
    algorithm.iterationName = Tr::tr("Iteration");
    algorithm.shows.stages = true;
    algorithm.defaultIterations = 1'000'000'000;
    algorithm.prepare = [ruleOf, advice](const PlanRequest& request) {
        const auto rule = std::make_shared<const DominanceRule>(ruleOf(request));
        requireRoom(*rule, DpPopulation::bytesFor(*rule), advice);
        return dpEvolutionPlan(rule, request.instance->scale(), request.stop);
    };
    return algorithm;
}

} // namespace

std::vector<AlgorithmInfo> dpAlgorithms(const ProgramFactory& make, const QString& instead) {
    const RuleFactory exact = [make](const PlanRequest& request) { return DominanceRule(make(request)); };
    return {byStages({.id = "dp",
                      .name = Tr::phrase("Dynamic programming"),
                      .help = Tr::tr("An exact method. It extends every partial solution stage by stage, and "
                                     "drops those that are dominated.")},
                     exact, [instead] { return Tr::tr("Use %1 instead.").arg(instead); }),
            byEvolution(
                {.id = "dp-ea",
                 .name = Tr::phrase("DP as evolution"),
                 .help = Tr::tr("The individuals are the states of dynamic programming. A mutation extends a "
                                "random one by a random transition. It ends with the same table.")},
                exact, [instead] {
                    return Tr::tr("Use %1 instead, or dp, which needs less memory.").arg(instead);
                })};
}

std::vector<AlgorithmInfo> dpAlgorithmsWithSchemes(const TrimmableFactory& make) {
    const Parameter epsilon{.key = "epsilon",
                            .label = Tr::tr("Tolerance (ε)"),
                            .help = Tr::tr("The result is within a factor of 1 + ε of the optimum."),
                            .type = Parameter::Type::Real,
                            .initial = "0.1",
                            .minimum = 1e-6,
                            .maximum = 1};
    const RuleFactory trimmed = [make](const PlanRequest& request) {
        return DominanceRule(make(request), request.settings.real("epsilon"));
    };
    std::vector<AlgorithmInfo> algorithms = dpAlgorithms(make, "auto / fptas");
    algorithms.push_back(byStages(
        {.id = "fptas",
         .name = Tr::phrase("Trimmed DP (FPTAS)"),
         .help = Tr::tr("Dynamic programming that keeps one of each group of "
                        "similar states, and stays within 1 + ε of the optimum."),
         .parameters = {epsilon}},
        trimmed,
        [] { return Tr::tr("Raise the tolerance (epsilon), or use the automatic algorithm (auto)."); }));
    algorithms.push_back(byEvolution(
        {.id = "fpras",
         .name = Tr::phrase("Trimmed DP as evolution (FPRAS)"),
         .help = Tr::tr("DP as evolution, keeping one of each group of similar states. Once no "
                        "mutation can change its population, it is within 1 + ε of the optimum."),
         .parameters = {epsilon}},
        trimmed, [] { return Tr::tr("Raise the tolerance (epsilon), or use trimmed DP (fptas)."); }));
    return algorithms;
}

Plan affordableDpPlan(const std::shared_ptr<const TrimmableProgram>& program, const FitnessScale& scale) {
    const auto isAffordable = [](const DominanceRule& rule) {
        return transitionsOf(rule) < (rule.isExact() ? 2e9 : 2e8) && DpTable::bytesFor(rule) < 5e8;
    };
    DominanceRule rule(program);
    QString description = Tr::phrase("Dynamic programming");
    for (int exponent = -4; exponent <= 0 && !isAffordable(rule); ++exponent) {
        rule = DominanceRule(program, std::pow(10.0, exponent));
        description =
            withArguments(Tr::phrase("Trimmed DP with ε = %1"), {numberPhrase(std::pow(10.0, exponent))});
    }
    Plan plan = dpPlan(std::make_shared<const DominanceRule>(rule), scale);
    plan.description = description;
    return plan;
}

} // namespace evoscope
