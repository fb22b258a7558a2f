#include "core/search/bits/binary_choice.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"

namespace evoscope {
namespace {

Parameter binaryChoiceParameter() {
    return {.key = "encoding",
            .label = Tr::tr("Encoding"),
            .help = Tr::tr("Feasible solutions only, or all bit strings with the infeasible ones ranked "
                           "last. The bounds and the studies need the binary encoding."),
            .type = Parameter::Type::Choice,
            .initial = "feasible",
            .choices = {{"feasible", Tr::tr("Feasible sets")}, {"binary", Tr::tr("Binary")}}};
}

Parameters byEncoding(const Parameters& own, const Parameters& binary) {
    Parameters all = onlyWhen({"encoding", {"feasible"}}, own);
    for (const Parameter& parameter : onlyWhen({"encoding", {"binary"}}, binary)) {
        // Both may have a setting that depends on another of a shared key, as the crossover rate does.
        const auto twin = std::ranges::find_if(all, [&parameter](const Parameter& other) {
            return other.key == parameter.key && other.when.key == parameter.when.key &&
                   other.when.key == u"crossover";
        });
        if (twin == all.end()) {
            all.push_back(parameter);
        } else {
            (twin->when.values << parameter.when.values).removeDuplicates();
            std::rotate(twin, twin + 1, all.end());
        }
    }
    return all;
}

bool isBinary(const PlanRequest& request) {
    return request.settings.text("encoding") == u"binary";
}

/// A small instance gets a level for each value that it takes, which makes the bounds tighter.
Plan withTabledLevels(Plan plan, const PlanRequest& request) {
    if (const auto table = request.instance->landscape()->table(request.stop)) {
        plan.levelScale = {.fitness = levelsFromTable(*table, request.instance->scale())};
    }
    return plan;
}

} // namespace

Encoding orBinary(const Encoding& own) {
    const Encoding bits = bitEncoding();
    return {.parameters = byEncoding(own.parameters, bits.parameters),
            .crossoverParameters = byEncoding(own.crossoverParameters, bits.crossoverParameters),
            .generationalParameters = byEncoding(own.generationalParameters, bits.generationalParameters),
            .strategyParameters = byEncoding(own.strategyParameters, bits.strategyParameters),
            .plan =
                [ownPlan = own.plan, bitPlan = bits.plan](const Scheme& scheme, const PlanRequest& request) {
                    return isBinary(request) ? withTabledLevels(bitPlan(scheme, request), request)
                                             : ownPlan(scheme, request);
                },
            .leadingParameters = {binaryChoiceParameter()}};
}

AlgorithmInfo orBinary(const AlgorithmInfo& own, const AlgorithmInfo& binary) {
    AlgorithmInfo either = own;
    either.parameters = Parameters{binaryChoiceParameter()} + byEncoding(own.parameters, binary.parameters);
    either.prepare = [ownPlan = own.prepare, bitPlan = binary.prepare](const PlanRequest& request) {
        return isBinary(request) ? withTabledLevels(bitPlan(request), request) : ownPlan(request);
    };
    return either;
}

std::vector<AlgorithmInfo> inBinary(std::vector<AlgorithmInfo> algorithms) {
    for (AlgorithmInfo& algorithm : algorithms) {
        algorithm.help += u' ' + Tr::tr("It searches all bit strings, with the infeasible ones ranked last.");
        algorithm.prepare = [bitPlan = algorithm.prepare](const PlanRequest& request) {
            return withTabledLevels(bitPlan(request), request);
        };
    }
    return algorithms;
}

} // namespace evoscope
