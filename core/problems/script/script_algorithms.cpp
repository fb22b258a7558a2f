#include "core/problems/script/script_algorithms.h"

#include "core/base/tr.h"
#include "core/problems/bits/bit_problem.h"
#include "core/problems/script/gene_descent.h"
#include "core/problems/script/gene_moves.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_criteria.h"
#include "core/search/evolution/own_operators.h"
#include "core/search/local/metaheuristics.h"
#include "core/search/operators/integer_string.h"
#include "core/search/operators/mutation.h"
#include "core/search/operators/permutation.h"
#include "core/search/portfolio.h"

namespace evoscope {
namespace {

ItemMoves movesOfScript(const PlanRequest& request) {
    const std::shared_ptr<const Script> script = request.instanceAs<Script>();
    const Genes genes = script->genes();
    const GeneMoves moves(genes, request.settings);
    return {.size = genes.length,
            .create = std::bind_front(&Genes::random, genes),
            .move = std::bind_front(&GeneMoves::applyAtRandom, moves),
            .fitness =
                [script](Items& digits) { return script->fitnessOfOutcome(script->evaluateInPlace(digits)); },
            .touched = std::bind_front(&GeneMoves::touched, moves),
            .decode = std::bind_front(&Genes::decode, genes),
            .encode = std::bind_front(&Genes::encode, genes)};
}

/// After an exchange of genes, the child with too many ones passes some to the other.
void evenOut(Items& first, Items& second, int ones, Random& random) {
    const auto surplus = static_cast<int>(std::ranges::count(first, 1)) - ones;
    Items places = differingPlaces(first, second);
    std::erase_if(places, [&](int place) { return (first[place] == 1) != (surplus > 0); });
    random.shuffle(places);
    for (const int place : std::span(places).first(std::abs(surplus))) {
        std::swap(first[place], second[place]);
    }
}

Crossover<Items> crossoverOfGenes(const Settings& settings, const Genes& genes) {
    const QString kind = settings.text("crossover");
    const int length = genes.length;
    if (const Crossover<Items> plain = genes.ones ? stringCrossover<Items>(settings, length) : nullptr) {
        return [plain, ones = certain(genes.ones)](Items& first, Items& second, Random& random) {
            plain(first, second, random);
            evenOut(first, second, ones, random);
            return 2;
        };
    }
    if (kind != u"order" && kind != u"pmx") {
        return stringCrossover<Items>(settings, length);
    }
    return [cross = kind == u"order" ? orderCrossover : partiallyMappedCrossover](
               Items& first, const Items& second, Random& random) {
        first = cross(first, second, random);
        return 1;
    };
}

Operators<Items> operatorsOfScript(const PlanRequest& request) {
    const ItemMoves moves = movesOfScript(request);
    Operators<Items> operators = bareItemOperators(request);
    operators.mutate = [move = moves.move, sites = MutationSites(mutationLawOf(request, moves.size))](
                           Items& digits, Random& random) mutable {
        for (const int place : sites.draw(random)) {
            move(digits, place, random);
        }
    };
    operators.cross = crossoverOfGenes(request.settings, request.instanceAs<Script>()->genes());
    return operators;
}

Plan planGeneEvolution(const Scheme& scheme, const PlanRequest& request) {
    return evolutionPlan(scheme, operatorsOfScript(request), request.own);
}

Parameters moveParametersOfGenes(bool permutes) {
    return permutes ? Parameters{GeneMoves::parameter()} : Parameters();
}

Parameters crossoverParametersOfGenes(bool permutes) {
    if (!permutes) {
        return stringCrossoverParameters("uniform");
    }
    return crossoverParameters("order", {{"order", Tr::tr("Order")}, {"pmx", Tr::tr("PMX")}});
}

std::vector<AlgorithmInfo> sequenceAlgorithms(bool permutes) {
    const MoveSource source{.parameters = moveParametersOfGenes(permutes), .moves = movesOfScript};
    const Encoding encoding{.parameters =
                                MutationLaw::parameters() + source.parameters + Parameters{source.start},
                            .crossoverParameters = crossoverParametersOfGenes(permutes),
                            .plan = planGeneEvolution};
    return std::vector{generationalGa(encoding), steadyStateGa(encoding), evolutionStrategy(encoding),
                       geneDescent(source),      onePlusOneEa(encoding),  randomisedLocalSearch(encoding)} +
           walkingAlgorithms(source);
}

/// Nothing is known of a script's landscape, so `auto` bets on methods that fail in different ways.
Plan planScriptPortfolio(const std::vector<AlgorithmInfo>& algorithms, const PlanRequest& request) {
    const Genes genes = request.instanceAs<Script>()->genes();
    std::vector<Plan> members;
    const auto add = [&](const QString& id, SettingTexts settings, bool restarts) {
        if (id == u"annealing" && request.instanceAs<Script>()->seemsToHavePenalty()) {
            settings["temperature-unit"] = "without-penalties";
        }
        members.push_back(
            delegateTo(*std::ranges::find(algorithms, id, &AlgorithmInfo::id), settings, request));
        members.back().restartStagnation = restarts ? 1 : unlimited;
    };
    if (genes.kind == Genes::Kind::Permutation) {
        add("one-plus-one", {{"move", "mixed"}, {"mutation", "point"}}, true);
        add("annealing", {{"move", "swap"}, {"start-temperature", "0.3"}, {"end-temperature", "0.01"}},
            false);
        add("annealing", {{"move", "mixed"}, {"start-temperature", "0.2"}, {"end-temperature", "0.005"}},
            false);
        add("local-search", {{"move", "mixed"}}, true);
    } else {
        add("one-plus-one", {{"mutation", "heavy-tailed"}}, true);
        add("annealing", {{"end-temperature", "0.01"}}, false);
        add("tabu", {}, false);
        add("steady-ga",
            {{"population", "200"},
             {"crossover", genes.length > 2 ? "k-point" : "uniform"},
             {"crossover-rate", "1"},
             {"mutation-rate", "0.3/n"}},
            true);
    }
    Plan plan = portfolioOf(members);
    plan.description = Tr::phrase("Several searches in turn");
    return plan;
}

} // namespace

std::vector<AlgorithmInfo> scriptAlgorithms(Genes::Kind kind) {
    const std::vector<AlgorithmInfo> algorithms = kind == Genes::Kind::Bits
                                                      ? bitProblemAlgorithms(bitEncoding())
                                                      : sequenceAlgorithms(kind == Genes::Kind::Permutation);
    const QString help = kind == Genes::Kind::Permutation
                             ? Tr::tr("Annealing, the (1+1) EA and iterated local search take turns, with "
                                      "equal shares of the evaluations.")
                             : Tr::tr("Annealing, tabu search, the (1+1) EA and a GA take turns, with equal "
                                      "shares of the evaluations.");
    return std::vector{automaticAlgorithm(help, 3000, std::bind_front(planScriptPortfolio, algorithms))} +
           algorithms;
}

std::vector<AlgorithmInfo> paretoScriptAlgorithms(bool permutes) {
    const ParetoSource source{.mutation = MutationLaw::parameters() + moveParametersOfGenes(permutes),
                              .crossover = crossoverParametersOfGenes(permutes),
                              .criteria = criteriaOfScript,
                              .space = [](const PlanRequest& request) {
                                  return ParetoSpace{
                                      criteriaOfScript(request), operatorsOfScript(request),
                                      [script = request.instanceAs<Script>()](ParetoMember& member) {
                                          evaluateMember(*script, member);
                                      }};
                              }};
    const AlgorithmInfo nsga = nsgaAlgorithm(source);
    AlgorithmInfo automatic =
        automaticAlgorithm(Tr::tr("NSGA-II, with heavy-tailed mutation."), nsga.defaultIterations,
                           [nsga](const PlanRequest& request) {
                               return delegateTo(nsga, {{"mutation", "heavy-tailed"}}, request);
                           });
    automatic.shows = nsga.shows;
    return {automatic, nsga, gsemoAlgorithm(source)};
}

} // namespace evoscope
