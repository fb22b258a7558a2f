#pragma once

#include "core/problems/problem_info.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/bits/bit_landscape.h"

namespace evoscope {

/// An instance that is nothing but a landscape of bit strings.
class BitProblem : public Instance, public BitLandscape {
public:
    static constexpr int mostBits = 1'000'000;

    const BitLandscape* landscape() const final { return this; }
    Quantities facts() const override;
    /// Each value of an instance that has few. Otherwise they are spread from a poor random string to the
    /// optimum, the reference, or somewhat beyond what local search finds.
    LevelScale levelScale(std::optional<double> reference, const std::stop_token& stop) const override;
    Table describe(const Solution& solution) const override;

protected:
    /// The optimum if all genotypes can be enumerated, and otherwise simpleBound().
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const override;
    virtual std::optional<ObjectiveBound> simpleBound() const { return std::nullopt; }
    /// What the items of a solution are.
    virtual Table::Column itemHeading() const;
};

/// The generic algorithms, local search and the textbook algorithms.
std::vector<AlgorithmInfo> bitProblemAlgorithms(const Encoding& encoding);

/// A problem whose instances are BitProblems: `automatic`, those algorithms, and
/// one generator with the problem's own id, name and help.
ProblemInfo bitProblemInfo(const GeneratorInfo& generator, const AlgorithmInfo& automatic,
                           const Encoding& encoding = bitEncoding());

/// `n`
Parameter lengthParameter(int initial, int minimum = 1, int maximum = BitProblem::mostBits);

} // namespace evoscope
