#pragma once

#include "core/base/settings.h"
#include "core/search/instance.h"

#include <algorithm>

namespace evoscope {

class Archive;

/// The level sets that an experiment records. They are numbered from 1, the easiest to reach. An
/// individual is in a level if it is as good as the level's threshold or better.
class Levels {
public:
    static constexpr int most = 2000;

    /// `levels` and `best-known`.
    static Parameters parameters();

    Levels() = default;
    /// `text` is the value of `levels`. Gaps are measured from `reference`, an objective value.
    /// Throws ParameterError.
    Levels(const QString& text, const Instance& instance, std::optional<double> reference,
           const std::stop_token& stop = {})
        : Levels(text, instance.levelScale(reference, stop), instance, reference, stop) {}
    /// The same with other levels than the instance's own.
    Levels(const QString& text, const LevelScale& levelScale, const Instance& instance,
           std::optional<double> reference, const std::stop_token& stop);

    /// Levels in the same units, with these thresholds.
    Levels at(std::vector<double> thresholds) const;
    /// The thresholds in a list of numbers and gaps, in its order. What makes no threshold is left out.
    std::vector<double> thresholdsIn(const QString& text) const;

    int count() const { return static_cast<int>(thresholds_.size()); }
    /// In the units that the user sees.
    double threshold(int level) const { return thresholds_[level - 1]; }
    /// The least fitness in the level.
    double fitness(int level) const { return fitness_[level - 1]; }
    const std::vector<double>& allFitness() const { return fitness_; }
    /// A fitness in the units of thresholds.
    double inShownUnits(double fitness) const;
    const std::vector<double>& thresholds() const { return thresholds_; }
    /// The least fitness that is as good as a threshold.
    double fitnessAt(double threshold) const {
        return inObjectiveUnits_ ? scale_.fitnessToReach(threshold) : threshold;
    }
    /// No level holds a fitness below this.
    double leastFitness() const { return inObjectiveUnits_ ? scale_.feasibleFrom : -infinity; }
    /// Whether lower thresholds are the harder ones.
    bool fall() const { return inObjectiveUnits_ && scale_.minimise; }
    /// Whether there is a level for each whole fitness from the first to the last.
    bool areConsecutive() const { return consecutive_; }
    /// The level whose threshold is nearest. There is at least one.
    int nearest(double wanted) const;
    /// The level with exactly this threshold, or 0.
    int find(double wanted) const {
        return count() > 0 && threshold(nearest(wanted)) == wanted ? nearest(wanted) : 0;
    }
    /// What thresholds measure: "Cost".
    const QString& quantity() const { return quantity_; }
    /// "Ones ≥ 20", "Cost ≤ 433 (gap 0.93%)".
    QString label(int level) const;
    /// The same without a gap.
    QString condition(int level) const;
    /// From the reference value. No value without one, or if thresholds are not objective values.
    double gap(int level) const;

    /// The highest level that holds this fitness, or 0.
    int levelOf(double fitness) const {
        if (consecutive_) {
            return static_cast<int>(
                std::clamp(fitness - fitness_.front() + 1, 0.0, static_cast<double>(count())));
        }
        return static_cast<int>(std::ranges::upper_bound(fitness_, fitness) - fitness_.begin());
    }

    /// The scale is the instance's, and is not stored.
    void transfer(Archive& archive, const FitnessScale& scale);

private:
    void setThresholds(std::vector<double> thresholds);
    std::vector<double> listedFitness(const QString& text) const;

    FitnessScale scale_;
    bool inObjectiveUnits_ = false;
    bool showsGaps_ = false;
    std::optional<double> reference_;
    QString quantity_;
    std::vector<double> thresholds_;
    std::vector<double> fitness_;
    bool consecutive_ = false;
};

} // namespace evoscope
