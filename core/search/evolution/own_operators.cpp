#include "core/search/evolution/own_operators.h"

#include "core/search/gene_space.h"

namespace evoscope {
namespace {

/// The crossovers of strings keep their types, by which a pedigree knows how to tell of them.
template <class Part>
Crossover<OwnGenotype> crossoverOnPart(const Crossover<Part>& cross, Part OwnGenotype::* part) {
    if (const auto* cuts = cross.template target<CutCrossover>()) {
        return *cuts;
    }
    if (cross.template target<UniformCrossover>() != nullptr) {
        return UniformCrossover();
    }
    if (!cross) {
        return {};
    }
    return [cross, part](OwnGenotype& first, OwnGenotype& second, Random& random) {
        return cross(first.*part, second.*part, random);
    };
}

template <class Part>
Operators<OwnGenotype> operatorsOnPart(const Operators<Part>& inner, Part OwnGenotype::* part) {
    Operators<OwnGenotype> outer;
    outer.create = [part, create = inner.create](Random& random) {
        OwnGenotype genotype;
        genotype.*part = create(random);
        return genotype;
    };
    outer.mutate = [part, mutate = inner.mutate](OwnGenotype& genotype, Random& random) {
        mutate(genotype.*part, random);
    };
    outer.cross = crossoverOnPart(inner.cross, part);
    outer.evaluate = [part, evaluate = inner.evaluate](OwnGenotype& genotype) {
        return genotype.fitness = evaluate(genotype.*part);
    };
    outer.decode = [part, decode = inner.decode](const OwnGenotype& genotype) {
        return decode(genotype.*part);
    };
    if (inner.isLocalOptimum) {
        outer.isLocalOptimum = [part, test = inner.isLocalOptimum](const OwnGenotype& genotype,
                                                                   const RunState& run) {
            return test(genotype.*part, run);
        };
    }
    if (inner.assign) {
        outer.assign = [part, assign = inner.assign](OwnGenotype& genotype, const Solution& known) {
            assign(genotype.*part, known);
        };
    }
    outer.genotypeBytes = inner.genotypeBytes + sizeof(OwnGenotype);
    outer.layout = inner.layout;
    outer.genome = [part, genome = inner.genome](const OwnGenotype& genotype) {
        return genome(genotype.*part);
    };
    return outer;
}

} // namespace

Operators<OwnGenotype> onOwnGenotypes(const Operators<BitString>& operators) {
    return operatorsOnPart(operators, &OwnGenotype::bits);
}

Operators<OwnGenotype> onOwnGenotypes(const Operators<Items>& operators) {
    return operatorsOnPart(operators, &OwnGenotype::digits);
}

Operators<Items> operatorsOnDigits(const Genes& genes, const GeneLayout& layout) {
    Operators<Items> operators;
    operators.create = std::bind_front(&Genes::random, genes);
    operators.decode = std::bind_front(&Genes::decode, genes);
    operators.assign = [genes](Items& digits, const Solution& known) { digits = genes.encode(known); };
    operators.genotypeBytes = 4.0 * genes.length;
    operators.layout = layout;
    operators.genome = [genes](const Items& digits) {
        if (genes.kind != Genes::Kind::Bits) {
            return Genome(genes.decode(digits).items);
        }
        BitString bits(genes.length);
        std::ranges::for_each(genes.decode(digits).items, [&bits](int one) { bits.flip(one - 1); });
        return Genome(std::move(bits));
    };
    return operators;
}

Operators<Items> bareItemOperators(const PlanRequest& request) {
    const GeneSpace space = request.instance->geneSpace();
    Operators<Items> operators = operatorsOnDigits(space.genes, space.layout);
    operators.evaluate = [space, instance = request.instance](Items& digits) {
        if (space.mend) {
            space.mend(digits);
        }
        return space.fitness(digits);
    };
    return operators;
}

MutationLaw mutationLawOf(const PlanRequest& request, int length) {
    return request.own && request.own->flips ? MutationLaw{.length = length, .flips = request.own->flips}
                                             : MutationLaw::from(request.settings, length);
}

} // namespace evoscope
