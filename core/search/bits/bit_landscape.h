#pragma once

#include "core/base/lazy.h"
#include "core/search/bits/bit_string.h"
#include "core/search/fitness_scale.h"
#include "core/theory/classes.h"

#include <memory>

namespace evoscope {

/// A genotype that knows what flipping each bit would do. Its fitness is exactly what evaluating the
/// bits afresh gives, however many flips lie behind it.
class FlipState {
public:
    virtual ~FlipState() = default;
    FlipState(const FlipState&) = delete;
    FlipState& operator=(const FlipState&) = delete;
    FlipState(FlipState&&) = delete;
    FlipState& operator=(FlipState&&) = delete;

    const BitString& bits() const { return bits_; }
    double fitness() const { return fitness_; }
    virtual double fitnessIfFlipped(int bit) const = 0;
    /// False if it evaluates each neighbour afresh.
    virtual bool isIncremental() const { return true; }
    void flip(int bit) {
        bits_.flip(bit);
        fitness_ = update(bit);
    }

protected:
    explicit FlipState(BitString bits) : bits_(std::move(bits)) {}
    /// For the constructor.
    void setFitness(double fitness) { fitness_ = fitness; }
    /// Catches up with a bit that has just been flipped, and returns the new fitness.
    virtual double update(int bit) = 0;

private:
    BitString bits_;
    double fitness_ = 0;
};

/// The structure of a landscape whose fitness level is the number of good blocks among disjoint, alike
/// blocks of its genotype. Its level bounds have a closed form.
struct BlockStructure {
    int blocks = 0;
    /// The least fitness with 0, 1, ... good blocks, rising. If it ends before `blocks`, its last level takes
    /// in all genotypes with more good blocks.
    std::vector<double> fitness;
    /// Whether a block is good, for each pattern of its bits: 2^(bits in a block) entries. All good
    /// patterns have the same chance to stay good under mutation, and all bad ones to turn good.
    std::vector<bool> goodPatterns;
    /// The good blocks of the all-zero genotype.
    int goodAtZero = 0;

    int top() const { return static_cast<int>(fitness.size()) - 1; }
};

/// A fitness function on bit strings of a fixed length, with the solutions they stand for.
class BitLandscape {
public:
    BitLandscape() = default;
    virtual ~BitLandscape() = default;
    BitLandscape(const BitLandscape&) = delete;
    BitLandscape& operator=(const BitLandscape&) = delete;
    BitLandscape(BitLandscape&&) = delete;
    BitLandscape& operator=(BitLandscape&&) = delete;

    virtual int length() const = 0;
    virtual double fitness(const BitString& bits) const = 0;
    /// The landscape outlives the state.
    virtual std::unique_ptr<FlipState> flipState(BitString bits) const = 0;
    virtual Solution decode(const BitString& bits) const { return bits.ones(); }
    /// The other way, for a solution of the instance.
    virtual BitString encodeBits(const Solution& solution) const;
    virtual std::optional<BlockStructure> blockStructure() const { return std::nullopt; }
    /// If fitness is known to depend only on the number of bits that agree with some string.
    virtual std::optional<CountStructure> countStructure() const { return std::nullopt; }
    /// Whether fitness is the number of ones before the first zero.
    virtual bool countsLeadingOnes() const { return false; }
    /// No fewer than the number of distinct fitness values, where that is known without enumeration.
    virtual std::optional<double> mostFitnessValues() const { return std::nullopt; }

    /// Why a landscape of few bits is not enumerated unasked, as a phrase. Empty if it is.
    virtual QString whyNotEnumerated(const std::stop_token& /*stop*/) const { return {}; }

    /// The fitness of every genotype; null above mostEnumeratedBits, or for the reason above. The first call
    /// can take seconds, and throw Cancelled.
    std::shared_ptr<const FitnessTable> table(const std::stop_token& stop = {}) const;
    /// The same however long it takes. It is still null if a genotype has no one fitness.
    std::shared_ptr<const FitnessTable> tableAtAnyCost(const std::stop_token& stop = {}) const;

protected:
    /// By the genotype's number. Empty if a genotype has no one fitness.
    virtual std::vector<double> everyFitness(const std::stop_token& stop) const;

private:
    Lazy<std::shared_ptr<const FitnessTable>> table_;
};

/// For a landscape that knows no short cut: each neighbour is evaluated afresh, and once.
std::unique_ptr<FlipState> plainFlips(const BitLandscape& landscape, BitString bits);

/// For a function of the number of bits that agree with a target. Both outlive the state.
std::unique_ptr<FlipState> countingFlips(BitString bits, const BitString& target,
                                         std::span<const double> values);

/// The least fitness of each default level: every feasible value above the lowest or, if those are many, some
/// spread evenly.
std::vector<double> levelsFromTable(const FitnessTable& table, const FitnessScale& scale);

} // namespace evoscope
