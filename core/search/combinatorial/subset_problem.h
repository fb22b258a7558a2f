#pragma once

#include "core/search/bits/bit_landscape.h"
#include "core/search/combinatorial/combinatorial.h"

namespace evoscope {

/// Ranks infeasible solutions below all feasible ones: each violation takes off more than fitness can vary.
class Penalty {
public:
    /// A term of a sum that bounds the magnitude of fitness.
    void allowFor(double term) { span_ += 1.01 * std::abs(term); }
    static Penalty forTerms(std::span<const double> terms);

    /// More than the magnitude of any fitness before its penalty.
    double span() const { return span_; }
    double feasibleFrom() const { return -span_; }
    /// `violations` is 0, or at least 1.
    double apply(double fitness, double violations) const { return fitness - (2 * span_ * violations); }

private:
    double span_ = 1;
};

/// A problem whose solutions are subsets. Besides its own moves among the feasible ones, it can be searched
/// as a function of all bit strings, and so gets the level bounds and the studies.
class SubsetProblem : public Combinatorial {
public:
    const BitLandscape* landscape() const final { return &landscape_; }

    /// fitness() for a feasible subset, and below the scale's `feasibleFrom` for any other.
    virtual double penalisedFitness(const Items& items, const BitString& bits) const = 0;

private:
    class Landscape final : public BitLandscape {
    public:
        explicit Landscape(const SubsetProblem& problem) : problem_(problem) {}

        int length() const override { return problem_.size(); }
        double fitness(const BitString& bits) const override;
        std::unique_ptr<FlipState> flipState(BitString bits) const override;

    private:
        const SubsetProblem& problem_;
    };

    Landscape landscape_{*this};
};

} // namespace evoscope
