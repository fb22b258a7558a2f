#include "core/search/combinatorial/combinatorial_algorithms.h"

#include "core/base/tr.h"
#include "core/search/bits/binary_choice.h"
#include "core/search/bits/bit_algorithms.h"
#include "core/search/combinatorial/combinatorial.h"
#include "core/search/combinatorial/improvement.h"
#include "core/search/evolution/algorithms.h"
#include "core/search/local/local_search.h"
#include "core/search/local/metaheuristics.h"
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
             .choices = {{"none", Tr::tr("No")}, {"local-search", Tr::tr("By local search")}}},
            Combinatorial::startParameter()};
}

Plan planCombinatorialEvolution(const CombinatorialTraits& traits, const Scheme& scheme,
                                const PlanRequest& request) {
    const auto problem = request.instanceAs<Combinatorial>();
    const Settings& settings = request.settings;
    const double searched = problem->getReady(request);
    Operators<Items> operators{
        .create = problem->starter(settings),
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
        .genotypeBytes = 4.0 * problem->size(),
        .layout = GeneLayout::of(*problem),
        .genome = std::bind_front(&GeneLayout::genomeOf, GeneLayout::of(*problem)),
        .assign = [problem](Items& items, const Solution& known) { items = problem->encode(known); }};
    if (request.own && request.own->flips) {
        operators.mutate = [problem, fewest = request.own->flips->first,
                            more = WeightedSampler(request.own->flips->probabilities)](Items& items,
                                                                                       Random& random) {
            problem->mutate(items, fewest + more.draw(random), random);
        };
    }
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

/// The cities whose two neighbours are not the same in both tours.
Items citiesWithNewNeighbours(const Items& before, const Items& after) {
    const auto neighboursIn = [](const Items& tour) {
        std::vector<std::pair<int, int>> neighbours(tour.size());
        for (std::size_t at = 0; at < tour.size(); ++at) {
            neighbours[tour[at]] =
                std::minmax(tour[(at + tour.size() - 1) % tour.size()], tour[(at + 1) % tour.size()]);
        }
        return neighbours;
    };
    const std::vector<std::pair<int, int>> first = neighboursIn(before);
    const std::vector<std::pair<int, int>> second = neighboursIn(after);
    Items cities = firstNumbers(static_cast<int>(before.size()));
    std::erase_if(cities, [&](int city) { return first[city] == second[city]; });
    return cities;
}

ItemMoves ownMoves(const PlanRequest& request) {
    const auto problem = request.instanceAs<Combinatorial>();
    ItemMoves moves{
        .size = std::max(problem->size(), 1),
        .create = problem->starter(request.settings),
        .move = [problem](Items& items, int /*place*/, Random& random) { problem->mutate(items, 1, random); },
        .fitness = [problem](const Items& items) { return problem->fitness(items); },
        .touched = problem->form() == SolutionSpace::Form::Tour ? citiesWithNewNeighbours : differingPlaces,
        .decode = SolutionSpace::decode,
        .encode = [problem](const Solution& known) { return problem->encode(known); }};
    if (problem->form() == SolutionSpace::Form::Set) {
        moves.touched = [](const Items& before, const Items& after) {
            return unionOf(differenceOf(before, after), differenceOf(after, before));
        };
    }
    moves.searchedSeconds = problem->getReady(request);
    return moves;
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
        traits.automatic.value_or(automaticRecombination(traits.method)), generationalGa(encoding),
        steadyStateGa(encoding), evolutionStrategy(encoding),
        traits.hasBinaryEncoding ? orBinary(repeatedDescent(), localSearch()) : repeatedDescent()};
    algorithms[1].defaultIterations = 50;
    algorithms[2].defaultIterations = 3000;
    if (traits.isLinear) {
        algorithms.push_back(mipBaseline());
    }
    const std::vector<AlgorithmInfo> walks =
        walkingAlgorithms({.moves = ownMoves, .start = Combinatorial::startParameter()});
    const std::vector<AlgorithmInfo> onBits = walkingAlgorithms();
    for (std::size_t index = 0; index < walks.size(); ++index) {
        algorithms.push_back(traits.hasBinaryEncoding ? orBinary(walks[index], onBits[index]) : walks[index]);
    }
    return traits.hasBinaryEncoding ? algorithms + inBinary(textbookBitAlgorithms()) : algorithms;
}

std::vector<AlgorithmInfo> subsetAlgorithms(CombinatorialTraits traits) {
    traits.hasBinaryEncoding = true;
    return combinatorialAlgorithms(traits);
}

} // namespace evoscope
