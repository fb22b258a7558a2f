#include "core/theory/block_flips.h"

#include "core/base/error.h"
#include "core/theory/flip_law.h"

#include <algorithm>
#include <span>

namespace evoscope {
namespace {

using ChanceGrid = std::vector<std::vector<double>>;

/// The chance that `own` of the flips, which are uniform on `places`, fall into the last `bits` of those.
double chanceInLastBlock(int own, int flips, int bits, int places) {
    double chance = 1;
    for (int bit = 0; bit < own; ++bit) {
        chance *= 1.0 * (bits - bit) / (bit + 1) * (flips - bit) / (places - bit);
    }
    for (int bit = own; bit < bits; ++bit) {
        chance *= std::max(places - flips - (bit - own), 0) / (1.0 * places - bit);
    }
    return chance;
}

/// Element c of element r is the chance that r flips change c of so many blocks. This adds a block to them.
ChanceGrid withAnotherBlock(const ChanceGrid& before, int blocks, std::span<const double> changes,
                            int mostFlips) {
    const int bits = static_cast<int>(changes.size()) - 1;
    const int places = bits * (blocks + 1);
    ChanceGrid after;
    for (int flips = 0; flips <= std::min(mostFlips, places); ++flips) {
        std::vector<double>& law = after.emplace_back(std::min(flips, blocks + 1) + 1);
        for (int own = std::max(flips - (bits * blocks), 0); own <= std::min(bits, flips); ++own) {
            const double chance = chanceInLastBlock(own, flips, bits, places);
            for (int changed = 0; const double others : before[flips - own]) {
                law[changed++] += chance * others * (1 - changes[own]);
                if (own > 0) {
                    law[changed] += chance * others * changes[own];
                }
            }
        }
    }
    return after;
}

/// Element b of element g is the chance of g flips among the good places and b among the `bad` others. One of
/// those turns good.
void movePlace(ChanceGrid& joint, int bad) {
    for (std::size_t good = joint.size(); good-- > 0;) {
        for (int own = 0; own < std::ssize(joint[good]); ++own) {
            const double moved = good > 0 ? joint[good - 1][own + 1] * (own + 1) : 0;
            const double chance = ((joint[good][own] * (bad - own)) + moved) / bad;
            joint[good][own] = chance < negligibleProbability ? 0 : chance;
        }
    }
}

/// The law of the number of good blocks, of which the parent has `good`.
IntegerDistribution goodBlocksOfMutant(const ChanceGrid& joint, const ChanceGrid& lost,
                                       const ChanceGrid& gained, int good) {
    const int mostLost = static_cast<int>(lost.back().size()) - 1;
    IntegerDistribution law{good - mostLost, std::vector<double>(mostLost + gained.back().size())};
    for (std::size_t amongGood = 0; amongGood < lost.size(); ++amongGood) {
        std::vector<double> gains(gained.back().size());
        for (std::size_t amongBad = 0; amongBad < std::min(gained.size(), joint[amongGood].size());
             ++amongBad) {
            std::ranges::transform(gained[amongBad], gains, gains.begin(),
                                   [chance = joint[amongGood][amongBad]](double own, double sum) {
                                       return sum + (chance * own);
                                   });
        }
        for (auto from = law.probabilities.begin() + mostLost + 1; const double chance : lost[amongGood]) {
            --from;
            std::ranges::transform(gains, std::span(from, gains.size()), from,
                                   [chance](double own, double sum) { return sum + (chance * own); });
        }
    }
    return law;
}

} // namespace

bool FlippedBlocks::isAffordable() const {
    const auto most = static_cast<double>(flips.first + flips.probabilities.size());
    const double entries = blocks * most * std::min<double>(most, blocks);
    return entries <= 3e7 && entries * most <= 6e9;
}

TransitionMatrix FlippedBlocks::matrix(const std::stop_token& stop) const {
    const int bits = static_cast<int>(gains.size()) - 1;
    ChanceGrid joint{chancesFromZero(flips)};
    const int mostFlips = static_cast<int>(joint.front().size()) - 1;
    for (int good = 1; good <= mostFlips; ++good) {
        joint.emplace_back(mostFlips + 1 - good);
    }
    ChanceGrid lost{{1.0}};
    std::vector<ChanceGrid> gained(1, lost);
    for (int bad = 0; bad < blocks; ++bad) {
        throwIfStopped(stop);
        gained.push_back(withAnotherBlock(gained.back(), bad, gains, mostFlips));
    }
    TransitionMatrix rows;
    for (int good = 0; good <= blocks; ++good) {
        throwIfStopped(stop);
        rows.addRow(tailProbabilities(goodBlocksOfMutant(joint, lost, gained[blocks - good], good), blocks));
        for (int bit = 0; bit < bits && good < blocks; ++bit) {
            movePlace(joint, (bits * (blocks - good)) - bit);
        }
        lost = withAnotherBlock(lost, good, loses, mostFlips);
    }
    return rows;
}

} // namespace evoscope
