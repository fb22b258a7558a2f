#pragma once

#include "core/base/lazy.h"
#include "core/base/quantity.h"
#include "core/base/table.h"
#include "core/base/text_file.h"
#include "core/search/fitness_scale.h"
#include "core/search/solution.h"

#include <QIODevice>

#include <functional>
#include <optional>
#include <stop_token>

namespace evoscope {

/// A proved limit: no feasible solution has a better objective.
struct ObjectiveBound {
    double value = 0;
    /// Where it comes from, as a legend entry: "LP bound".
    QString name;
    /// A bound that is far from the optimum as a rule. It can prove optimality, but gaps are not measured
    /// from it.
    bool loose = false;
    /// Whether some solution has this value.
    bool attained = false;

    static ObjectiveBound optimum(double value);
};

/// The levels that suit an instance when the user names none.
struct LevelScale {
    /// The least fitness of each level, in any order.
    std::vector<double> fitness;
    /// What thresholds count, if they are given in fitness rather than in the objective's units.
    QString fitnessName;
    /// Whether a level's label gives its gap.
    bool showsGaps = false;
};

/// For an experiment that has none, as a phrase.
QString noLevelsNote();

/// The fitness whose objective falls short of `reference` by a percentage, rounded up if objectives are
/// whole.
double fitnessAtGap(const FitnessScale& scale, double reference, double percent);

class BitLandscape;
class SolutionSpace;
struct GeneSpace;

/// An immutable problem instance, shared by all runs and threads.
class Instance {
public:
    Instance() = default;
    virtual ~Instance() = default;
    Instance(const Instance&) = delete;
    Instance& operator=(const Instance&) = delete;
    Instance(Instance&&) = delete;
    Instance& operator=(Instance&&) = delete;

    /// Sizes and other figures for a summary.
    virtual Quantities facts() const = 0;
    /// What the problem makes of its data that a user might not expect, such as weights that it ignores.
    virtual QStringList notes() const { return {}; }
    virtual FitnessScale scale() const = 0;
    /// `reference` is the best known objective value or a bound. By default the levels lie at set gaps from
    /// it.
    virtual LevelScale levelScale(std::optional<double> reference, const std::stop_token& stop) const;
    /// The instance as a function of bit strings, or null if it has no such form.
    virtual const BitLandscape* landscape() const { return nullptr; }
    /// The n of a formula in a setting: the number of bits if it has that form, or else its first fact.
    int formulaSize() const;
    /// What optimal recombination works on, or null if the problem has none.
    virtual const SolutionSpace* space() const { return nullptr; }
    /// By default the bits of the landscape. Throws InputError if a user's algorithm has nothing to work on.
    virtual GeneSpace geneSpace() const;

    /// What sets an instance apart whose values come from a user's code. The defaults are those of any other.
    struct UsersCode {
        /// That it has read, by their paths.
        KeptFiles tables;
        /// A claim, and no proof.
        std::optional<double> namedOptimum;
        bool isNoisy = false;
        bool startsProgram = false;
        double bytesPerRun = 0;
        /// If set, it stands in for check(), which may be slow. It evaluates a run's answer afresh, and
        /// throws if its
        /// fitness is another; under noise it gives the mean of draws from the seed.
        struct Conclusion {
            Solution solution;
            double fitness = 0;
            double violation = 0;
        };
        std::function<Conclusion(const Solution&, double fitness, std::uint64_t seed)> conclude;

        bool isThere() const { return conclude != nullptr; }
    };
    virtual UsersCode usersCode() const { return {}; }

    /// Evaluates a solution by plain code that shares nothing with the search. Throws InputError if
    /// it is not a solution of this instance at all.
    virtual Verdict check(const Solution& solution) const = 0;
    /// A row for each part of a solution that check() accepts as such.
    virtual Table describe(const Solution& solution) const = 0;
    /// describe(), with the names of the items if the instance's file gave any.
    Table describeWithNames(const Solution& solution) const;
    /// The name that the file gave to an item, or else its number from 1.
    QString nameOf(int item) const { return itemNames_.value(item, QString::number(item + 1)); }
    /// Empty if the file gave none.
    const QStringList& names() const { return itemNames_; }
    /// For a reader, before the instance is shared.
    void setNames(QStringList names) { itemNames_ = std::move(names); }

    /// Writes the instance in a format that Evoscope reads. Throws InputError if it has none.
    virtual void write(QIODevice& device) const;

    /// The same on every call and machine. The first call may take seconds, and can throw Cancelled.
    std::optional<ObjectiveBound> bound(const std::stop_token& stop = {}) const;
    /// The best objective value that the bound leaves possible. Reaching it proves optimality.
    std::optional<double> bestPossible(const std::stop_token& stop = {}) const;

    /// What the problem's plain greedy rule finds, as a yardstick. Nothing if it has none.
    const std::optional<Solution>& greedySolution(const std::stop_token& stop = {}) const;
    /// Its objective value, or no value.
    double greedyObjective() const;

protected:
    virtual std::optional<Solution> buildGreedily(const std::stop_token& /*stop*/) const {
        return std::nullopt;
    }
    virtual std::optional<ObjectiveBound> computeBound(const std::stop_token& stop) const = 0;

private:
    Lazy<std::optional<ObjectiveBound>> bound_;
    Lazy<std::optional<Solution>> greedy_;
    Lazy<double> greedyObjective_;
    QStringList itemNames_;
};

/// Levels from a poor fitness to the reference or, without one, to somewhat beyond a good fitness.
LevelScale spreadLevels(const Instance& instance, double poor, double good, std::optional<double> reference,
                        const std::stop_token& stop);

} // namespace evoscope
