#include "core/problems/set_cover/problem.h"

#include "core/base/tr.h"
#include "core/problems/set_cover/automatic/cover_solver.h"
#include "core/problems/set_cover/cover_criteria.h"
#include "core/problems/set_cover/exact/exact_algorithms.h"
#include "core/problems/set_cover/formats.h"
#include "core/problems/set_cover/generators.h"
#include "core/problems/set_cover/genetic/cover_encoding.h"
#include "core/problems/set_cover/genetic/ganp.h"
#include "core/search/bits/binary_choice.h"
#include "core/search/bits/bit_algorithms.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/local_search.h"
#include "core/search/pareto/gsemo.h"
#include "core/search/pareto/pareto_search.h"
#include "core/search/recombination/mip_baseline.h"

#include <algorithm>
#include <map>

namespace evoscope {

namespace {

/// Random bits choose half of the columns, where a good cover has a few in a thousand, and single flips take
/// long to get from there. So these algorithms can start from the greedy cover.
std::vector<AlgorithmInfo> withGreedyStart(std::vector<AlgorithmInfo> algorithms) {
    // The usual tenure and temperature grow with the number and the costs of all columns, of which most are
    // useless.
    const std::map<QString, SettingTexts> further{
        {"tabu", {{"tenure", "10"}}},
        {"annealing", {{"start-temperature", "0.01"}, {"end-temperature", "0.001"}}}};
    for (AlgorithmInfo& algorithm : algorithms) {
        if (algorithm.id == u"random-search" || algorithm.id == u"umda") {
            continue; // they do not go on from a solution
        }
        Parameter& start = *std::ranges::find(algorithm.parameters, "init", &Parameter::key);
        start.choices.push_back({"greedy", Tr::tr("The greedy cover")});
        start.help = initParameter().help;
        start.initial = "random";
        start.hidden = false;
        algorithm.advised = further.contains(algorithm.id) ? further.at(algorithm.id) : SettingTexts();
        algorithm.advised["init"] = "greedy";
    }
    return algorithms;
}

} // namespace

ProblemInfo setCoverProblem() {
    const Encoding encoding = coverEncoding();
    const auto criteria = [](const PlanRequest& request) {
        return coverCriteria(request.instanceAs<SetCover>());
    };
    return {.id = "set-cover",
            .name = Tr::tr("Set cover"),
            .help = Tr::tr("Choose columns of least total cost so that every row is covered."),
            .generators = setCoverGenerators(),
            .formats = setCoverFormats(),
            .algorithms =
                std::vector{automaticCoverAlgorithm(), ganpAlgorithm(), greedyCoverAlgorithm(),
                            lagrangianAlgorithm(), lClassAlgorithm(), hybridExactAlgorithm(),
                            generationalGa(encoding), steadyStateGa(encoding), evolutionStrategy(encoding),
                            gsemoAlgorithm(criteria), nsgaAlgorithm(ParetoSource::ofSubsets(criteria)),
                            withGreedyStart({localSearch()}).front(), mipBaseline()} +
                withGreedyStart(inBinary(allTextbookBitAlgorithms()))};
}

} // namespace evoscope
