#pragma once // internal

#include "core/base/binomial.h"
#include "core/search/evolution/evolution_plan.h"
#include "core/search/genes.h"
#include "core/search/operators/integer_string.h"
#include "core/search/operators/mutation.h"

namespace evoscope {

/// The genotype of every algorithm that calls a user's code. Internal, as is all of this file.
struct OwnGenotype {
    /// One of these two is empty.
    BitString bits;
    Items digits;
    /// Its parent's, until it is evaluated.
    double fitness = noValue;
    /// What the user's code has noted on it is kept under this number, or 0 for nothing.
    std::int64_t fields = 0;

    friend void swapTails(OwnGenotype& first, OwnGenotype& second, int from) {
        first.digits.empty() ? swapTails(first.bits, second.bits, from)
                             : evoscope::swapTails(first.digits, second.digits, from);
    }
    friend void swapAtRandom(OwnGenotype& first, OwnGenotype& second, Random& random) {
        first.digits.empty() ? swapAtRandom(first.bits, second.bits, random)
                             : evoscope::swapAtRandom(first.digits, second.digits, random);
    }
};

Operators<OwnGenotype> onOwnGenotypes(const Operators<BitString>& operators);
Operators<OwnGenotype> onOwnGenotypes(const Operators<Items>& operators);

/// What a user's script puts in place of the operators of a GA or an evolution strategy.
struct OwnOperators {
    // These two are data, so they run as fast as the built-in ones, and theory knows all of them.
    std::shared_ptr<const IntegerDistribution> flips;
    std::optional<Selection> selection;

    // These are code, of which theory knows nothing.
    bool changesGenes = false;
    bool crosses = false;
    bool choosesParents = false;
    /// Puts that code among the built-in operators. Empty if runs call none.
    std::function<Plan(const Scheme&, const Operators<OwnGenotype>&)> plan;
};

/// `own` may be null.
template <class Genotype>
Plan evolutionPlan(const Scheme& scheme, const Operators<Genotype>& operators,
                   const std::shared_ptr<const OwnOperators>& own) {
    if constexpr (requires { onOwnGenotypes(operators); }) {
        if (own && own->plan) {
            return own->plan(scheme, onOwnGenotypes(operators));
        }
    }
    return evolutionPlan(scheme, operators);
}

/// They only create, decode and show.
Operators<Items> operatorsOnDigits(const Genes& genes, const GeneLayout& layout);
/// The same, and they evaluate, for an instance whose genes are not packed.
Operators<Items> bareItemOperators(const PlanRequest& request);

/// `mutation`, unless the user's script gives the law.
MutationLaw mutationLawOf(const PlanRequest& request, int length);

} // namespace evoscope
