#include "core/search/bits/bit_encoding.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_level_theory.h"
#include "core/search/bits/bit_space.h"
#include "core/search/evolution/evolution_plan.h"
#include "core/search/local/neighbourhood.h"
#include "core/search/operators/mutation.h"
#include "core/search/recombination/recombining_plan.h"

namespace evoscope {
namespace {

/// A shuffle of a bit string is a uniform choice among the strings with as many ones.
Crossover<BitString> permutedUniformCrossover(int length) {
    return [length, places = SubsetSampler(length)](BitString& first, BitString& second,
                                                    Random& random) mutable {
        const std::span<const int> ones = places.draw(second.count(), random);
        second = BitString(length);
        for (const int place : ones) {
            second.flip(place);
        }
        swapAtRandom(first, second, random);
        return 1;
    };
}

Plan planBitEvolution(const Scheme& scheme, const PlanRequest& request) {
    Plan plan = recombiningPlan<BitString>(
        scheme, request, [operators = bitOperators(request)](const RunState&) { return operators; },
        [](BitString& bits, const Items& ones) { bits = BitSpace::bitsWith(ones, bits.size()); });
    plan.levelTheory = bitLevelTheory(scheme, request);
    return plan;
}

Parameters bitCrossoverParameters() {
    Parameters parameters = stringCrossoverParameters("none");
    parameters[0].choices.push_back({"permuted-uniform", Tr::tr("Permuted uniform")});
    parameters[0].help +=
        u' ' + Tr::tr("Permuted uniform shuffles one parent's genes first, and gives one child.");
    parameters[1].when.values << "permuted-uniform";
    return parameters;
}

Parameters derivedMutationParameters() {
    Parameters parameters = bitCrossoverParameters();
    parameters[0].label = Tr::tr("Derive from");
    parameters[0].help =
        Tr::tr("With a crossover, a mutant is the best of the parent and the mutated children of two copies "
               "of it: the mutation derived from a GA's reproduction operator.");
    for (Parameter& parameter : parameters) {
        parameter.advanced = true;
    }
    return parameters;
}

Parameters localOptimumParameters() {
    Parameter radius = radiusParameter();
    radius.when = {"until", {"local-optimum"}};
    radius.advanced = true;
    return {{.key = "until",
             .label = Tr::tr("Run until"),
             .help = Tr::tr("A run can also end once its fittest individual is a local optimum."),
             .type = Parameter::Type::Choice,
             .initial = "limit",
             .choices = {{"limit", Tr::tr("A limit")}, {"local-optimum", Tr::tr("A local optimum")}},
             .advanced = true},
            radius};
}

} // namespace

Operators<BitString> bareBitOperators(const PlanRequest& request) {
    const std::shared_ptr<const BitLandscape> landscape = landscapeOf(request);
    return {.create = std::bind_front(initialBits, landscape->length(), startsAtRandom(request.settings)),
            .evaluate = [landscape](const BitString& bits) { return landscape->fitness(bits); },
            .decode = [landscape](const BitString& bits) { return landscape->decode(bits); },
            .genotypeBytes = landscape->length() / 8.0,
            .layout = {.form = GeneLayout::Form::Bits, .length = landscape->length()},
            .genome = [](const BitString& bits) { return Genome(bits); },
            .assign = [landscape](BitString& bits,
                                  const Solution& known) { bits = landscape->encodeBits(known); }};
}

Operators<BitString> bitOperators(const PlanRequest& request) {
    const Settings& settings = request.settings;
    const std::shared_ptr<const BitLandscape> landscape = landscapeOf(request);
    const int length = landscape->length();
    Operators<BitString> operators = bareBitOperators(request);
    operators.mutate = [sites = MutationSites(mutationLawOf(request, length))](BitString& bits,
                                                                               Random& random) mutable {
        for (const int site : sites.draw(random)) {
            bits.flip(site);
        }
    };
    operators.cross = settings.text("crossover") == u"permuted-uniform"
                          ? permutedUniformCrossover(length)
                          : stringCrossover<BitString>(settings, length);
    if (settings.text("until") == u"local-optimum") {
        operators.isLocalOptimum = [landscape, radius = settings.integer("radius")](const BitString& bits,
                                                                                    const RunState& run) {
            return isLocalOptimum(*landscape->flipState(bits), radius, run);
        };
    }
    return operators;
}

std::shared_ptr<const BitLandscape> landscapeOf(const PlanRequest& request) {
    return {request.instance, request.instance->landscape()};
}

MutationKernel mutationOf(const Settings& settings, int length) {
    const MutationLaw law = MutationLaw::from(settings, length);
    MutationKernel mutation{.point = law.kind == MutationLaw::Kind::Point, .rate = law.rate};
    if (law.kind == MutationLaw::Kind::HeavyTailed) {
        for (const double chance : law.strengths()) {
            mutation.mixture.push_back(
                {chance, law.rateOfStrength(static_cast<int>(mutation.mixture.size()) + 1)});
        }
        mutation.rate = mutation.mixture.front().rate;
    }
    return mutation;
}

MutationKernel mutationOf(const PlanRequest& request) {
    return request.own && request.own->flips
               ? MutationKernel{.flips = request.own->flips}
               : mutationOf(request.settings, request.instance->landscape()->length());
}

Reproduction reproductionOf(const PlanRequest& request) {
    Reproduction reproduction = reproductionOf(request.settings, request.instance->landscape()->length());
    reproduction.mutation = mutationOf(request);
    return reproduction;
}

Reproduction reproductionOf(const Settings& settings, int length) {
    if (settings.has("operators") && settings.text("operators") != u"none") {
        throw ParameterError("operators",
                             Tr::tr("operators: this question is about the built-in ones only."));
    }
    using Kind = Reproduction::Crossover;
    static const std::map<QString, Kind> kinds{{"one-point", Kind::Cuts},
                                               {"k-point", Kind::Cuts},
                                               {"uniform", Kind::Uniform},
                                               {"permuted-uniform", Kind::Permuted}};
    if (crossingOptionsOf(settings)) {
        throw ParameterError(
            "crossover",
            Tr::tr("crossover: the theory does not cover optimal recombination. Choose another crossover."));
    }
    const auto kind = kinds.find(settings.text("crossover"));
    Reproduction reproduction{.mutation = mutationOf(settings, length)};
    if (kind != kinds.end()) {
        reproduction.crossover = kind->second;
        reproduction.crossoverRate = settings.real("crossover-rate");
        reproduction.cuts = kind->second == Kind::Cuts ? crossoverCuts(settings, length) : 0;
    }
    return reproduction;
}

bool startsAtRandom(const Settings& settings) {
    return settings.text("init") != u"zeros";
}

Parameter initParameter() {
    return {.key = "init",
            .label = Tr::tr("Start from"),
            .help = Tr::tr("The genotypes that a run begins with."),
            .type = Parameter::Type::Choice,
            .initial = "random",
            .choices = {{"random", Tr::tr("Random bits")}, {"zeros", Tr::tr("All zeros")}}};
}

BitString initialBits(int length, bool atRandom, Random& random) {
    BitString bits(length);
    if (atRandom) {
        bits.randomise(random);
    }
    return bits;
}

Encoding bitEncoding() {
    return {.parameters = MutationLaw::parameters() + Parameters{initParameter()} + boundsParameters(),
            .crossoverParameters = bitCrossoverParameters(),
            .generationalParameters = localOptimumParameters(),
            .strategyParameters = derivedMutationParameters(),
            .plan = planBitEvolution};
}

} // namespace evoscope
