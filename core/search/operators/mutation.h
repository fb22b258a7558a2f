#pragma once

#include "core/base/binomial.h"
#include "core/base/samplers.h"
#include "core/base/settings.h"

#include <cstdint>
#include <memory>

namespace evoscope {

/// Which genes of a string mutate.
struct MutationLaw {
    enum class Kind : std::uint8_t {
        Bitwise,     ///< each gene, independently, with probability `rate`
        Point,       ///< with probability `rate`, one gene chosen uniformly
        HeavyTailed, ///< bitwise with the rate k/n, for a k from 1 to n/2 that is drawn each time
    };
    Kind kind = Kind::Bitwise;
    double rate = 0;
    int length = 0;
    /// The chance of k goes as k^-exponent.
    double exponent = 0;
    /// If set, the chances of each number of genes, in place of all the above.
    std::shared_ptr<const IntegerDistribution> flips;

    /// The chances of k = 1, 2, ... under the heavy-tailed law, and the rate that each stands for.
    std::vector<double> strengths() const;
    double rateOfStrength(int strength) const {
        return std::min(static_cast<double>(strength) / length, 0.5);
    }

    /// `mutation`, `mutation-rate` and `mutation-exponent`.
    static Parameters parameters();
    static MutationLaw from(const Settings& settings, int length);
};

/// Draws the genes to mutate: first how many, then which. The cost is in the genes drawn, not in the length.
class MutationSites {
public:
    explicit MutationSites(const MutationLaw& law);

    /// Valid until the next call.
    std::span<const int> draw(Random& random) {
        return sites_.draw(strength_ ? drawHeavyCount(random) : fewest_ + count_.draw(random), random);
    }

private:
    MutationSites(const MutationLaw& law, const IntegerDistribution& count);
    int drawHeavyCount(Random& random) const;

    MutationLaw law_;
    int fewest_;
    WeightedSampler count_;
    /// For the heavy-tailed law. Copies share it, as it is as long as half the genotype.
    std::shared_ptr<const WeightedSampler> strength_;
    SubsetSampler sites_;
};

} // namespace evoscope
