#include "core/search/evolution/algorithms.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/search/evolution/own_operators.h"

namespace evoscope {
namespace {

constexpr double largestPopulation = 1e6;

GaScheme gaScheme(const PlanRequest& request) {
    return {.population = request.settings.integer("population"),
            .selection = Selection::from(request.settings, request.instance->scale()),
            .crossoverRate = request.settings.number("crossover-rate").value_or(0)};
}

Plan planWith(const Encoding& encoding, Scheme scheme, const PlanRequest& request) {
    if (request.own && request.own->selection) {
        std::visit([selection = certain(request.own->selection)](auto& own) { own.selection = selection; },
                   scheme);
    }
    Plan plan = encoding.plan(scheme, request);
    plan.evaluation = plan.evaluation == Evaluation::Step ? Evaluation::Objective : plan.evaluation;
    if (!plan.levelTheory) {
        plan.levelTheory = [canBeBits = request.instance->landscape() != nullptr](const LevelRequest&) {
            return LevelTheory{
                .note = canBeBits ? Tr::phrase("No bounds: they need the binary encoding.")
                                  : Tr::phrase("No bounds: they are computed for genotypes of bits only.")};
        };
    }
    return plan;
}

Plan prepareGenerationalGa(const Encoding& encoding, const PlanRequest& request) {
    const GenerationalScheme scheme = generationalSchemeOf(request);
    if (scheme.elite >= scheme.population) {
        throw ParameterError("elitism", Tr::tr("elitism: expected fewer than the population of %1, found %2.")
                                            .arg(scheme.population)
                                            .arg(scheme.elite));
    }
    return planWith(encoding, scheme, request);
}

QString strategyName(const Settings& settings) {
    const StrategyScheme scheme = strategySchemeOf(settings);
    return withArguments(scheme.parentsSurvive ? Tr::phrase("(%1+%2)-ES") : Tr::phrase("(%1,%2)-ES"),
                         {QString::number(scheme.parents), QString::number(scheme.offspring)});
}

Plan prepareStrategy(const Encoding& encoding, const PlanRequest& request) {
    const StrategyScheme scheme = strategySchemeOf(request.settings);
    if (!scheme.parentsSurvive && scheme.offspring < scheme.parents) {
        throw ParameterError(
            "offspring", Tr::tr("offspring: when parents do not survive, at least %1 are needed, found %2.")
                             .arg(scheme.parents)
                             .arg(scheme.offspring));
    }
    Plan plan = planWith(encoding, scheme, request);
    plan.description = strategyName(request.settings);
    return plan;
}

} // namespace

GenerationalScheme generationalSchemeOf(const PlanRequest& request) {
    return {gaScheme(request), request.settings.integer("elitism")};
}

StrategyScheme strategySchemeOf(const Settings& settings) {
    return {.parents = settings.integer("population"),
            .offspring = settings.integer("offspring"),
            .parentsSurvive = settings.text("survival") == u"plus",
            .startSample = settings.integer("start-sample"),
            .crossoverRate = settings.number("crossover-rate").value_or(0)};
}

Parameter populationParameter(int minimum) {
    return {.key = "population",
            .label = Tr::tr("Population"),
            .help = Tr::tr("The number of individuals."),
            .initial = "100",
            .minimum = static_cast<double>(minimum),
            .maximum = largestPopulation};
}

AlgorithmInfo generationalGa(const Encoding& encoding) {
    const Parameter elitism{
        .key = "elitism",
        .label = Tr::tr("Elite"),
        .help = Tr::tr("How many of the fittest individuals pass unchanged into the next generation."),
        .initial = "0",
        .minimum = 0,
        .maximum = largestPopulation,
        .advanced = true};
    return {.id = "ga",
            .name = Tr::phrase("Generational GA"),
            .help = Tr::tr(
                "Each generation replaces the whole population by mutated children of selected parents."),
            .parameters = encoding.leadingParameters + Parameters{populationParameter(1)} +
                          Selection::parameters() + encoding.crossoverParameters + encoding.parameters +
                          Parameters{elitism} + encoding.generationalParameters,
            .iterationName = Tr::tr("Generation"),
            .prepare = std::bind_front(prepareGenerationalGa, encoding),
            .shows = {.recombination = true, .reproduction = true, .population = true}};
}

AlgorithmInfo steadyStateGa(const Encoding& encoding) {
    return {.id = "steady-ga",
            .name = Tr::phrase("Steady-state GA"),
            .help = Tr::tr("At each iteration the children of one pair replace the least fit individuals."),
            .parameters = encoding.leadingParameters + Parameters{populationParameter(2)} +
                          Selection::parameters() + encoding.crossoverParameters + encoding.parameters,
            .iterationName = Tr::tr("Iteration"),
            .defaultIterations = 10000,
            .prepare =
                [encoding](const PlanRequest& request) {
                    return planWith(encoding, SteadyStateScheme{gaScheme(request)}, request);
                },
            .shows = {.recombination = true, .reproduction = true, .population = true}};
}

AlgorithmInfo evolutionStrategy(const Encoding& encoding) {
    const Parameters own{
        {.key = "population",
         .label = Tr::tr("Parents (μ)"),
         .help = Tr::tr("The number of individuals that survive each iteration."),
         .initial = "1",
         .minimum = 1,
         .maximum = largestPopulation},
        {.key = "offspring",
         .label = Tr::tr("Offspring (λ)"),
         .help = Tr::tr("The number of mutants made at each iteration, from parents chosen at random."),
         .initial = "1",
         .minimum = 1,
         .maximum = largestPopulation},
        {.key = "survival",
         .label = Tr::tr("Survivors"),
         .help =
             Tr::tr("The fittest of parents and offspring together (μ+λ), or of the offspring alone (μ,λ)."),
         .type = Parameter::Type::Choice,
         .initial = "plus",
         .choices = {{"plus", Tr::tr("Of all (μ+λ)")}, {"comma", Tr::tr("Of offspring (μ,λ)")}}},
        {.key = "start-sample",
         .label = Tr::tr("Start from best of"),
         .help = Tr::tr("The first parents are the fittest of this many genotypes. That gives the same start "
                        "as a GA with such a population."),
         .initial = "1",
         .minimum = 1,
         .maximum = largestPopulation,
         .advanced = true},
    };
    return {
        .id = "es",
        .name = Tr::phrase("Evolution strategy"),
        .help =
            Tr::tr("Mutates parents chosen at random and keeps the fittest. The defaults give the (1+1)-ES."),
        .parameters = encoding.leadingParameters + own + encoding.parameters + encoding.strategyParameters,
        .iterationName = Tr::tr("Iteration"),
        .defaultIterations = 10000,
        .prepare = std::bind_front(prepareStrategy, encoding),
        .shows = {.reproduction = true, .population = true}};
}

AlgorithmInfo onePlusOneEa(const Encoding& encoding) {
    AlgorithmInfo algorithm = evolutionStrategy(encoding);
    algorithm.id = "one-plus-one";
    algorithm.name = Tr::phrase("(1+1) EA");
    algorithm.help = Tr::tr(
        "Mutates its one solution, each gene with the chance 1/n, and keeps the child unless it is worse.");
    algorithm.parameters =
        withFixed({{"population", "1"}, {"offspring", "1"}, {"survival", "plus"}, {"start-sample", "1"}},
                  algorithm.parameters);
    algorithm.prepare = [encoding](const PlanRequest& request) {
        return planWith(encoding, StrategyScheme(), request);
    };
    return algorithm;
}

AlgorithmInfo randomisedLocalSearch(const Encoding& encoding) {
    AlgorithmInfo algorithm = onePlusOneEa(encoding);
    algorithm.id = "rls";
    algorithm.name = Tr::phrase("Randomised local search");
    algorithm.help = Tr::tr(
        "Changes exactly one gene, chosen at random, and keeps the change unless it is for the worse.");
    std::erase_if(algorithm.parameters, [](const Parameter& parameter) {
        return parameter.when.key == u"mutation" && !parameter.when.values.contains("point");
    });
    algorithm.parameters = withFixed({{"mutation", "point"}, {"mutation-rate", "1"}}, algorithm.parameters);
    return algorithm;
}

} // namespace evoscope
