#pragma once // internal

#include "core/theory/flip_law.h"
#include "core/theory/level_model.h"

namespace evoscope {

/// A function of the number of bits that agree with some string.
struct CountStructure {
    /// By that number.
    std::vector<double> fitness;
    /// That of the all-zero genotype.
    int countAtZero = 0;

    int length() const { return static_cast<int>(fitness.size()) - 1; }
};

/// If the table is a function of the number of ones, or of the distance from its best genotype.
std::optional<CountStructure> findCountStructure(const FitnessTable& table);

/// The genotypes split into classes. Selection cannot tell the members of a class apart, and the chance that
/// a mutant lies in a class depends on its parent's class alone. So a search can be followed class by class.
class Classes {
public:
    /// `rows` has the class of a mutant for each class of its parent, and `start` the chances at the start.
    Classes(std::span<const double> fitness, std::vector<IntegerDistribution> rows,
            std::vector<double> start);
    /// Each genotype by itself.
    Classes(std::shared_ptr<const FitnessTable> table, MutationKernel mutation, bool randomStart);
    /// Throws Cancelled.
    static Classes ofCounts(const CountStructure& counts, const MutationKernel& mutation, bool randomStart,
                            const std::stop_token& stop);
    /// The levels of a step matrix. `start` has the share of each from level 1, with all above it.
    static Classes ofLevels(const TransitionMatrix& matrix, const std::vector<double>& thresholds,
                            const std::vector<double>& start, double lowestFitness = -infinity);

    int count() const { return static_cast<int>(start_.size()); }
    /// With a rank for each class.
    const FitnessTable& fitness() const { return *table_; }
    const std::vector<double>& start() const { return start_; }
    bool areGenotypes() const { return rows_.empty(); }
    /// Unless they are genotypes.
    const IntegerDistribution& mutantsOf(int from) const { return rows_[from]; }
    /// If they are.
    const MutationKernel& mutation() const { return mutation_; }

    /// Turns the chances of the classes into those of a mutant.
    void mutate(std::vector<double>& law) const;
    /// About how many nanoseconds that takes.
    std::int64_t workOfMutation() const;

    /// The tightest A and B for ascending thresholds, unless the classes are genotypes.
    LevelModel levels(const std::vector<double>& thresholds, const std::stop_token& stop) const;

private:
    std::shared_ptr<const FitnessTable> table_;
    std::vector<IntegerDistribution> rows_;
    MutationKernel mutation_;
    std::vector<double> start_;
};

/// Classes that may take a while to make. Whoever needs them first does that.
using ClassSource = std::function<std::shared_ptr<const Classes>(const std::stop_token&)>;
ClassSource onceOnly(std::function<Classes(const std::stop_token&)> make);
/// The levels of a model with a known start, under a step matrix.
ClassSource levelClasses(std::shared_ptr<const TransitionMatrix> matrix,
                         std::shared_ptr<const LevelModel> model);

} // namespace evoscope
