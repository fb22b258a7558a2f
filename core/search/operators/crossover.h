#pragma once

#include "core/base/samplers.h"
#include "core/base/settings.h"
#include "core/search/bits/bit_string.h"
#include "core/search/operators/integer_string.h"

#include <functional>

namespace evoscope {

/// Turns copies of two parents into children, in place. Returns how many: 2, or 1 if only `first` is one.
template <class Genotype>
using Crossover = std::function<int(Genotype& first, Genotype& second, Random&)>;

/// `crossover`, with the choices `none` and `choices`, and `crossover-rate`.
Parameters crossoverParameters(const QString& initial, const std::vector<Choice>& choices);

/// The crossovers of strings: one-point, k-point and uniform. Includes `crossover-points`.
Parameters stringCrossoverParameters(const QString& initial);

/// The number of cuts of the chosen one-point or k-point crossover. Throws ParameterError if a
/// string of this length has no room for them.
int crossoverCuts(const Settings& settings, int length);

// The crossovers of any genotype that has swapTails and swapAtRandom.

struct UniformCrossover {
    template <class Genotype>
    int operator()(Genotype& first, Genotype& second, Random& random) const {
        swapAtRandom(first, second, random);
        return 2;
    }
};

struct CutCrossover {
    int cuts = 1;
    SubsetSampler places;

    /// Swapping the tails at every cut, in any order, exchanges every second segment.
    template <class Genotype>
    int operator()(Genotype& first, Genotype& second, Random& random) {
        for (const int place : places.draw(cuts, random)) {
            swapTails(first, second, place + 1);
        }
        return 2;
    }
};

/// The places that one of these will exchange with these random numbers.
BitString foreseeExchange(const Crossover<BitString>& crossover, int length, Random random);

/// The chosen crossover of strings; empty for `none`.
template <class Genotype>
Crossover<Genotype> stringCrossover(const Settings& settings, int length) {
    const QString kind = settings.text("crossover");
    if (kind == u"uniform") {
        return UniformCrossover();
    }
    if (kind == u"one-point" || kind == u"k-point") {
        return CutCrossover{crossoverCuts(settings, length), SubsetSampler(length - 1)};
    }
    return {};
}

} // namespace evoscope
