#include "core/theory/dominance.h"

#include "core/theory/transition_matrix.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace evoscope {
namespace {

using GeneBits = std::uint32_t;

/// For each way to make the cuts, the genes that the children exchange.
std::vector<GeneBits> exchangeMasks(int bits, int cuts) {
    std::vector<GeneBits> masks;
    for (GeneBits places = 0; places < GeneBits{1} << bits; places += 2) {
        if (std::popcount(places) == cuts) {
            GeneBits mask = 0;
            for (int place = 1; place < bits; ++place) {
                mask ^= (places >> place & 1U) != 0 ? ~GeneBits{0} << place : 0;
            }
            masks.push_back(mask);
        }
    }
    return masks;
}

/// The chance that reproduction gives a child in one level set.
class ChildChance {
public:
    ChildChance(const FitnessTable& table, const Reproduction& reproduction)
        : table_(table), reproduction_(reproduction) {
        if (reproduction.crossover == Reproduction::Crossover::Cuts) {
            masks_ = exchangeMasks(table.bits, reproduction.cuts);
        }
    }

    void aimAt(std::uint32_t firstRank) {
        table_.indicate(firstRank, mutant_);
        reproduction_.mutation.apply(mutant_);
        if (reproduction_.crossover == Reproduction::Crossover::Permuted) {
            averageOverShuffles();
        }
    }

    double byMutation(GeneBits genes) const { return mutant_[genes]; }

    double byReproduction(GeneBits first, GeneBits second) const {
        if (reproduction_.crossover == Reproduction::Crossover::None) {
            return mutant_[first];
        }
        return std::lerp(ofEither(first, second), ifCrossed(first, second), reproduction_.crossoverRate);
    }

private:
    double ofEither(GeneBits first, GeneBits second) const {
        return mutant_[first] + (mutant_[second] * (1 - mutant_[first]));
    }

    /// The mean of `chance(exchanged)` over all subsets of the genes in which the parents differ.
    template <class Chance>
    static double overAllExchanges(GeneBits differing, const Chance& chance) {
        double total = chance(0);
        for (GeneBits exchanged = differing; exchanged != 0; exchanged = (exchanged - 1) & differing) {
            total += chance(exchanged);
        }
        return total / (1U << std::popcount(differing));
    }

    double ifCrossed(GeneBits first, GeneBits second) const {
        const auto ofBoth = [&](GeneBits exchanged) {
            return ofEither(first ^ exchanged, second ^ exchanged);
        };
        if (reproduction_.crossover == Reproduction::Crossover::Permuted) {
            return shuffled_[first][std::popcount(second)];
        }
        if (reproduction_.crossover == Reproduction::Crossover::Uniform) {
            return overAllExchanges(first ^ second, ofBoth);
        }
        double total = 0;
        for (const GeneBits mask : masks_) {
            total += ofBoth((first ^ second) & mask);
        }
        return total / static_cast<double>(masks_.size());
    }

    /// Shuffling leaves only a parent's number of ones to matter.
    void averageOverShuffles() {
        std::vector<double> withOnes(table_.bits + 1);
        for (GeneBits genes = 0; genes < mutant_.size(); ++genes) {
            ++withOnes[std::popcount(genes)];
        }
        shuffled_.assign(mutant_.size(), std::vector<double>(withOnes.size()));
        for (GeneBits first = 0; first < mutant_.size(); ++first) {
            for (GeneBits second = 0; second < mutant_.size(); ++second) {
                shuffled_[first][std::popcount(second)] +=
                    overAllExchanges(first ^ second,
                                     [&](GeneBits exchanged) { return mutant_[first ^ exchanged]; }) /
                    withOnes[std::popcount(second)];
            }
        }
    }

    const FitnessTable& table_;
    Reproduction reproduction_;
    std::vector<GeneBits> masks_;
    std::vector<double> mutant_;
    std::vector<std::vector<double>> shuffled_;
};

struct ParentPair {
    double chance = -1;
    GeneBits first = 0;
    GeneBits second = 0;
};

/// For each rank below `goal`, the parents of that rank or less with the best chance of reaching it.
std::vector<ParentPair> bestParents(const FitnessTable& table, const ChildChance& chance, std::uint32_t goal,
                                    bool pairs) {
    std::vector<ParentPair> best(goal);
    for (GeneBits first = 0; first < table.rank.size(); ++first) {
        for (GeneBits second = pairs ? 0 : first; second < (pairs ? table.rank.size() : first + 1);
             ++second) {
            const std::uint32_t rank = std::max(table.rank[first], table.rank[second]);
            if (const double own = rank < goal ? chance.byReproduction(first, second) : -1;
                rank < goal && own > best[rank].chance) {
                best[rank] = {own, first, second};
            }
        }
    }
    for (std::uint32_t rank = 1; rank < goal; ++rank) {
        best[rank] = std::ranges::max(best[rank], best[rank - 1], {}, &ParentPair::chance);
    }
    return best;
}

} // namespace

bool canCheckDominance(const FitnessTable& table, const Reproduction& reproduction) {
    const double perValue = reproduction.crossover == Reproduction::Crossover::None
                                ? (table.bits + 10) * std::pow(2.0, table.bits) *
                                      static_cast<double>(reproduction.mutation.parts().size())
                                : std::pow(6.0, table.bits);
    return perValue * static_cast<double>(table.values.size()) <= 4e9;
}

std::optional<Counterexample> findCounterexample(const FitnessTable& table, const Reproduction& reproduction,
                                                 bool derived, const Task& task) {
    const bool pairs = reproduction.crossover != Reproduction::Crossover::None;
    ChildChance chance(table, reproduction);
    std::optional<Counterexample> worst;
    double widestGap = 0;
    for (std::uint32_t goal = 1; goal < table.values.size(); ++goal) {
        task.reach(goal / static_cast<double>(table.values.size()));
        chance.aimAt(goal);
        const std::vector<ParentPair> best = bestParents(table, chance, goal, pairs);
        for (GeneBits rival = 0; rival < table.rank.size(); ++rival) {
            if (table.rank[rival] >= goal) {
                continue;
            }
            const ParentPair& parents = best[table.rank[rival]];
            const double own = derived ? chance.byReproduction(rival, rival) : chance.byMutation(rival);
            if (parents.chance - own > widestGap && TransitionMatrix::exceeds(parents.chance, own)) {
                widestGap = parents.chance - own;
                worst = Counterexample{pairs ? std::vector{parents.first, parents.second}
                                             : std::vector{parents.first},
                                       rival, table.values[goal], parents.chance, own};
            }
        }
    }
    return worst;
}

} // namespace evoscope
