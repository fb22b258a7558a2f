#include "core/problems/script/own/own_algorithms.h"

#include "core/base/tr.h"
#include "core/problems/script/lua/algorithm_script.h"
#include "core/problems/script/own/own_operator_plan.h"
#include "core/search/bits/binary_choice.h"
#include "core/search/bits/bit_encoding.h"

namespace evoscope {
namespace {

void offerOwnOperators(AlgorithmInfo& algorithm, Genes::Kind kind) {
    Parameter operators{.key = "operators",
                        .label = Tr::tr("Operators"),
                        .help = Tr::tr("A Lua script with your own mutation, crossover, repair or selection. "
                                       "What it does not define stays built in."),
                        .type = Parameter::Type::File,
                        .choices = {{"none", Tr::tr("Built in")}}};
    std::ranges::copy(operatorTemplates(kind), std::back_inserter(operators.choices));
    algorithm.parameters = Parameters{operators} + algorithm.parameters;
    algorithm.scriptKey = operators.key;
    algorithm.prepare = [builtIn = algorithm.prepare,
                         crosses = algorithm.shows.recombination](const PlanRequest& request) {
        return ownScriptPath(request.settings.texts()).isEmpty()
                   ? builtIn(request)
                   : planWithOwnOperators(builtIn, crosses, request);
    };
}

Plan prepareOwnAlgorithm(const PlanRequest& request) {
    const auto code = std::make_shared<const OwnCode>(OwnCode::of(request));
    Plan plan = planOfAlgorithmScript(code,
                                      code->space.isPacked ? onOwnGenotypes(bareBitOperators(request))
                                                           : onOwnGenotypes(bareItemOperators(request)),
                                      request.stop);
    plan.description = ownScriptName(ownScriptPath(request.settings.texts()));
    return plan;
}

AlgorithmInfo ownAlgorithm(Genes::Kind kind) {
    AlgorithmInfo algorithm{.id = ownAlgorithmId,
                            .name = Tr::phrase("Your own algorithm"),
                            .help = Tr::tr("A Lua script with the functions start and step."),
                            .parameters = {{.key = "file",
                                            .label = Tr::tr("Script"),
                                            .help = Tr::tr("A Lua file, or a template. Each of its lines "
                                                           "such as size = size or 20 is a further setting."),
                                            .type = Parameter::Type::File,
                                            .initial = algorithmTemplates(kind).front().id,
                                            .choices = algorithmTemplates(kind)}},
                            .iterationName = Tr::tr("Iteration"),
                            .prepare = prepareOwnAlgorithm,
                            .shows = {.bitStrings = kind == Genes::Kind::Bits, .population = true},
                            .scriptKey = "file"};
    algorithm.parameters.push_back(kind == Genes::Kind::Bits ? initParameter() : randomStartParameter());
    return algorithm;
}

} // namespace

// NOLINTNEXTLINE(misc-no-recursion): other kinds have none of their own.
ProblemInfo withOwnAlgorithms(ProblemInfo problem) {
    for (std::shared_ptr<const ProblemInfo>& other : problem.otherKinds) {
        other = std::make_shared<const ProblemInfo>(withOwnAlgorithms(*other));
    }
    const auto strategy = std::ranges::find(problem.algorithms, "es", &AlgorithmInfo::id);
    if (strategy == problem.algorithms.end()) {
        return problem;
    }
    const bool hasEncodings = std::ranges::count(strategy->parameters, "encoding", &Parameter::key) > 0;
    for (AlgorithmInfo& algorithm : problem.algorithms) {
        if (QStringList{"ga", "steady-ga", "es", "one-plus-one", "rls"}.contains(algorithm.id)) {
            offerOwnOperators(algorithm, problem.genes);
        }
    }
    const AlgorithmInfo own = ownAlgorithm(problem.genes);
    problem.algorithms.push_back(hasEncodings ? inBinary({own}).front() : own);
    return problem;
}

} // namespace evoscope
