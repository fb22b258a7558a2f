#pragma once

#include "core/problems/bits/bit_problem.h"

namespace evoscope {

/// A problem whose fitness depends only on how many bits agree with a target string.
class CountingProblem : public BitProblem {
public:
    int length() const final { return target_.size(); }
    double fitness(const BitString& bits) const final { return values_[length() - bits.distanceTo(target_)]; }
    std::unique_ptr<FlipState> flipState(BitString bits) const final;
    std::optional<CountStructure> countStructure() const final {
        return CountStructure{.fitness = values_, .countAtZero = length() - target_.count()};
    }
    std::optional<double> mostFitnessValues() const final { return length() + 1; }

protected:
    /// `fitnessOfCount` gives the fitness of a string with that many bits of the target.
    CountingProblem(BitString target, const std::function<double(int)>& fitnessOfCount);

    static BitString allOnes(int length);
    const BitString& target() const { return target_; }
    /// By the number of agreeing bits.
    const std::vector<double>& values() const { return values_; }
    /// The number of bits in which a solution agrees with the target, counted by plain code.
    int agreement(const Solution& solution) const;
    std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const final;

private:
    BitString target_;
    std::vector<double> values_;
};

} // namespace evoscope
