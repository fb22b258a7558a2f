#include "core/search/combinatorial/combinatorial_algorithms.h"

#include "core/base/tr.h"
#include "core/search/bits/binary_choice.h"
#include "core/search/combinatorial/combinatorial.h"
#include "core/search/combinatorial/improvement.h"
#include "core/search/evolution/algorithms.h"
#include "core/search/local/local_search.h"
#include "core/search/recombination/mip_baseline.h"
#include "core/search/recombination/recombining_plan.h"

namespace evoscope {
namespace {

Parameters moveParameters() {
    return {{.key = "mutation-chance",
             .label = Tr::tr("Mutation chance"),
             .help = Tr::tr("The chance that a child is mutated."),
             .type = Parameter::Type::Real,
             .initial = "0.5",
             .minimum = 0,
             .maximum = 1},
            {.key = "mutation-moves",
             .label = Tr::tr("Mutation moves"),
             .help = Tr::tr("The number of random moves in a mutation. Each keeps the solution feasible."),
             .initial = "2",
             .minimum = 1,
             .maximum = 1000,
             .advanced = true},
            {.key = "improve",
             .label = Tr::tr("Improve children"),
             .help = Tr::tr("Whether each individual descends to a local optimum before it is evaluated."),
             .type = Parameter::Type::Choice,
             .initial = "none",
             .choices = {{"none", Tr::tr("No")}, {"local-search", Tr::tr("By local search")}}}};
}

Plan planCombinatorialEvolution(const CombinatorialTraits& traits, const Scheme& scheme,
                                const PlanRequest& request) {
    const auto problem = request.instanceAs<Combinatorial>();
    const Settings& settings = request.settings;
    const double searched = problem->getReady(request);
    Operators<Items> operators{
        .create = [problem](Random& random) { return problem->create(random); },
        .mutate =
            [problem, chance = settings.real("mutation-chance"),
             moves = settings.integer("mutation-moves")](Items& items, Random& random) {
                if (random.chance(chance)) {
                    problem->mutate(items, moves, random);
                }
            },
        .cross = traits.otherCrossover ? traits.otherCrossover(settings) : nullptr,
        .evaluate = [problem](const Items& items) { return problem->fitness(items); },
        .decode = SolutionSpace::decode,
        .genotypeBytes = 4.0 * problem->size()};
    if (QStringList{"uniform", "order"}.contains(settings.text("crossover"))) {
        operators.cross = [problem](Items& first, const Items& second, Random& random) {
            first = problem->blend(first, second, random);
            return 1;
        };
    }
    const bool improves = settings.text("improve") != u"none";
    Plan plan = recombiningPlan<Items>(
        scheme, request,
        [=](RunState& run) {
            Operators<Items> own = operators;
            if (improves) {
                own.evaluate = [problem, &run, poll = pollOf(run)](Items& items) {
                    // A run's first solution must not be lost to the time limit.
                    if (run.evaluations() > 1) {
                        problem->descend(items, run.random(), poll);
                    }
                    return problem->fitness(items);
                };
            }
            return own;
        },
        [](Items& genotype, const Items& child) { genotype = child; });
    plan.searchedSeconds = searched;
    plan.evaluation = improves ? Evaluation::Descent : plan.evaluation;
    return plan;
}

} // namespace

Parameters uniformOrOptimal(bool hasWeakened) {
    return withOptimalCrossover(crossoverParameters("optimal", {{"uniform", Tr::tr("Uniform")}}),
                                hasWeakened);
}

std::vector<AlgorithmInfo> combinatorialAlgorithms(const CombinatorialTraits& traits) {
    const Encoding own{.parameters = moveParameters(),
                       .crossoverParameters = traits.crossover,
                       .plan = std::bind_front(planCombinatorialEvolution, traits)};
    const Encoding encoding = traits.hasBinaryEncoding ? orBinary(own) : own;
    std::vector<AlgorithmInfo> algorithms{
        automaticRecombination(traits.method), generationalGa(encoding), steadyStateGa(encoding),
        evolutionStrategy(encoding),
        traits.hasBinaryEncoding ? orBinary(repeatedDescent(), localSearch()) : repeatedDescent()};
    algorithms[1].defaultIterations = 50;
    algorithms[2].defaultIterations = 3000;
    if (traits.isLinear) {
        algorithms.push_back(mipBaseline());
    }
    return algorithms;
}

std::vector<AlgorithmInfo> subsetAlgorithms(CombinatorialTraits traits) {
    traits.hasBinaryEncoding = true;
    return combinatorialAlgorithms(traits);
}

} // namespace evoscope
