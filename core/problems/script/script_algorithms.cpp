#include "core/problems/script/script_algorithms.h"

#include "core/base/tr.h"
#include "core/problems/bits/bit_problem.h"
#include "core/problems/script/gene_descent.h"
#include "core/problems/script/gene_moves.h"
#include "core/problems/script/script.h"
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
            .fitness = [script](const Items& digits) { return script->fitnessOf(digits); },
            .touched = std::bind_front(&GeneMoves::touched, moves),
            .decode = std::bind_front(&Genes::decode, genes)};
}

Crossover<Items> crossoverOfGenes(const Settings& settings, int length) {
    const QString kind = settings.text("crossover");
    if (kind != u"order" && kind != u"pmx") {
        return stringCrossover<Items>(settings, length);
    }
    return [cross = kind == u"order" ? orderCrossover : partiallyMappedCrossover](
               Items& first, const Items& second, Random& random) {
        first = cross(first, second, random);
        return 1;
    };
}

Plan planGeneEvolution(const Scheme& scheme, const PlanRequest& request) {
    const ItemMoves moves = movesOfScript(request);
    Operators<Items> operators = bareItemOperators(request);
    operators.mutate = [move = moves.move, sites = MutationSites(mutationLawOf(request, moves.size))](
                           Items& digits, Random& random) mutable {
        for (const int place : sites.draw(random)) {
            move(digits, place, random);
        }
    };
    operators.cross = crossoverOfGenes(request.settings, moves.size);
    return evolutionPlan(scheme, operators, request.own);
}

std::vector<AlgorithmInfo> sequenceAlgorithms(bool permutes) {
    MoveSource source{.moves = movesOfScript};
    Encoding encoding{.plan = planGeneEvolution};
    if (permutes) {
        source.parameters = {GeneMoves::parameter()};
        encoding.crossoverParameters =
            crossoverParameters("order", {{"order", Tr::tr("Order")}, {"pmx", Tr::tr("PMX")}});
    } else {
        encoding.crossoverParameters = stringCrossoverParameters("uniform");
    }
    encoding.parameters = MutationLaw::parameters() + source.parameters;
    return std::vector{generationalGa(encoding), steadyStateGa(encoding), evolutionStrategy(encoding),
                       geneDescent(source),      onePlusOneEa(encoding),  randomisedLocalSearch(encoding)} +
           walkingAlgorithms(source);
}

/// Nothing is known of a script's landscape, so `auto` bets on methods that fail in different ways.
Plan planScriptPortfolio(const std::vector<AlgorithmInfo>& algorithms, const PlanRequest& request) {
    const Genes genes = request.instanceAs<Script>()->genes();
    std::vector<Plan> members;
    const auto add = [&](const QString& id, const SettingTexts& settings, bool restarts) {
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

} // namespace evoscope
