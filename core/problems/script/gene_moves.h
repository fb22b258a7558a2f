#pragma once

#include "core/base/settings.h"
#include "core/search/genes.h"

namespace evoscope {

/// The neighbours of a genotype. A move is a place, and one of the options there.
class GeneMoves {
public:
    /// The setting `move` says how a permutation changes.
    GeneMoves(const Genes& genes, const Settings& settings);

    /// `move`
    static Parameter parameter();

    int options() const;
    void apply(Items& digits, int place, int option) const;
    void applyAtRandom(Items& digits, int place, Random& random) const;
    /// For tabu search: the genes that a move has changed, or the two numbers at the ends of a permutation's.
    Items touched(const Items& before, const Items& after) const;

private:
    enum Way : std::uint8_t { Swap, Insert, Reverse, Mixed };

    /// A gene with more values than this moves by a power of two, up or down.
    static constexpr int fewValues = 64;

    static int optionsAmong(int values);
    /// Of a 1 with a 0.
    void exchange(Items& digits, int place, int option) const;
    void changeValue(Items& digits, int place, int option) const;

    Genes genes_;
    int mostOptions_ = 1;
    Way way_ = Swap;
};

} // namespace evoscope
