#pragma once

#include "core/theory/count_mixture.h"
#include "core/theory/level_model.h"

namespace evoscope {

/// A bound for a finite population. For each level j it follows a distribution of the number C(j) of
/// individuals in the level. With a monotone matrix W, and g(c) the chance of a parent from c individuals,
///
///     p(j) = W(0, j) + sum over i of (W(i, j) - W(i-1, j)) * g(C(i)),
///     next C(j) = min(size, min(C(j), kept) + Binomial(children, p(j))).
///
/// The lower bound takes W = A, and lets all C(i) be the same quantile of their distributions. The upper
/// bound takes W = B, and replaces every g(C(i)) but the level's own by its mean. The true mean of any
/// increasing concave function of a count lies between its means under the two. docs/band-proof.md proves it.
class CountCurve final : public LevelCurve {
public:
    struct Effort {
        /// In about nanoseconds, counted without a clock. The curve ends when it is spent.
        std::int64_t work = 5'000'000'000;
        /// Without them it computes the plain sums.
        bool takesShortcuts = true;
    };

    /// For the upper bound the model has a matrix B. A matrix that is not monotone is replaced by its
    /// envelope.
    CountCurve(const LevelModel& model, const PopulationModel& population, BoundSide side, Effort effort);

    const std::vector<double>& presence() const override { return presence_; }
    std::optional<std::vector<double>> lastingShares() const override;
    /// Of level j = 1 .. d.
    const IntegerDistribution& counts(int level) const { return counts_[level]; }
    /// A lower bound drops the thinnest tails of its counts. It holds in full if, with this chance, all
    /// counts are 0 instead. That is lost in the rounding of a share, but not when it is multiplied by a long
    /// wait.
    double droppedChance() const {
        return static_cast<double>(steps() + 1) * mixture_.mostDropped(population_.drawn);
    }

private:
    /// W(i, j) - W(i-1, j) for one j and the i from `first` on.
    struct Column {
        int first = 0;
        std::vector<double> rises;
    };
    /// Where a level's quantile grows by one individual.
    struct Jump {
        /// The chance of the greater count or more.
        double tail = 0;
        /// What it adds to g.
        double gain = 0;
        int level = 0;
    };
    /// Of a level's jumps among all.
    struct Places {
        int begin = INT32_MAX;
        int end = 0;
    };

    void step(std::vector<double>& next) override;
    bool settlesAt(const std::vector<double>& /*next*/) const override { return atRest_; }
    void mark() override { markedCounts_ = counts_; }
    double movedSinceMark() const override;
    void findOpenLevels();
    void sortJumps();
    void averageParentChances();
    /// The rows from which mutation tells on a level, as far as their counts are undecided.
    std::pair<int, int> openRows(int level) const;
    double rise(int from, int to) const;
    void mixByQuantile(int level);
    void mixByMeans(int level);
    int lastMergedWith(int count) const;
    void readCounts(int level, std::vector<double>& shares);

    PopulationModel population_;
    BoundSide side_;
    Effort effort_;
    /// With one individual the levels do share one quantile, so that serves the upper bound too.
    bool byQuantile_;
    std::shared_ptr<const TransitionMatrix> matrix_;
    std::vector<Column> columns_;
    /// g, by count.
    std::vector<double> parentChances_;
    CountMixture mixture_;
    /// By level; element 0 is not used.
    std::vector<IntegerDistribution> counts_;
    std::vector<IntegerDistribution> nextCounts_;
    std::vector<IntegerDistribution> markedCounts_;
    std::vector<double> presence_;
    bool atRest_ = false;
    std::int64_t work_ = 0;

    // Of the iteration in hand.
    /// The levels up to this one hold everybody.
    int full_ = 0;
    /// The levels above this one hold nobody.
    int highest_ = 0;
    std::vector<Jump> jumps_;
    std::vector<Places> places_;
    /// By level: the mean of g or, by quantile, the rises of the column in hand.
    std::vector<double> weights_;
};

} // namespace evoscope
