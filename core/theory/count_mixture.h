#pragma once

#include "core/base/binomial.h"
#include "core/theory/population_model.h"

#include <cstdint>
#include <span>

namespace evoscope {

/// Builds the distribution of min(most, kept + Binomial(trials, chance)), where `kept` and `chance` are
/// random and given case by case. The masses of the cases sum to 1.
class CountMixture {
public:
    CountMixture(int trials, int most, BoundSide side);

    void add(double mass, int kept, double chance);
    /// A shortcut for a lower bound, whose cases come in order of rising chance. The mass is split between
    /// the two nearest chances of a grid, keeping its mean, and their binomials are computed only once. The
    /// mean of a concave function of the count is concave in the chance, so that can only lower it.
    void addOnGrid(double mass, int kept, double chance) {
        if (kept != cell_.kept || chance > cell_.to) {
            enterCell(kept, chance);
        }
        cell_.mass += mass;
        cell_.moment += mass * (chance - cell_.from);
    }
    /// Writes the distribution, without tails too thin to matter, and starts the next.
    void finish(IntegerDistribution& counts);

    /// The most mass that one distribution of a lower bound moves upwards, if it has at most so many trials
    /// or this mixture's own.
    double mostDropped(int trials) const;

    /// About how many nanoseconds all binomials so far have taken. It does not depend on the clock.
    std::int64_t work() const { return work_; }

private:
    /// The cases between two neighbours of the grid that keep the same number.
    struct Cell {
        int kept = -1;
        /// Of the lesser neighbour.
        int index = 0;
        double from = 0;
        double to = 0;
        double mass = 0;
        /// The sum of mass · (chance − from).
        double moment = 0;
    };

    void enterCell(int kept, double chance);
    /// Adds the share of the lesser neighbour, and returns that of the greater.
    double leaveCell();
    void addGridPoint(double mass, int kept, int index);
    /// Fills binomial_ from `first` to `last`, in proportion to the chances, and returns their sum.
    double computeBinomial(double chance, int& first, int& last);
    void addCounts(double scale, int first, std::span<const double> weights);
    void trimTails();

    int trials_;
    int most_;
    BoundSide side_;
    /// Element k is C(trials, k + 1) / C(trials, k).
    std::vector<double> ratios_;
    std::vector<double> binomial_;
    std::vector<double> grid_;
    /// Of the grid's chances, once they have been needed.
    std::vector<IntegerDistribution> gridBinomials_;
    std::size_t storedChances_ = 0;
    Cell cell_;
    /// By count; zero outside first_ .. last_.
    std::vector<double> masses_;
    int first_;
    int last_ = 0;
    std::int64_t work_ = 0;
};

} // namespace evoscope
