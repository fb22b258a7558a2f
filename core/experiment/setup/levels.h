#pragma once

#include "core/base/settings.h"
#include "core/search/instance.h"

#include <algorithm>

namespace evoscope {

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

    int count() const { return static_cast<int>(thresholds_.size()); }
    /// In the units that the user sees.
    double threshold(int level) const { return thresholds_[level - 1]; }
    /// The least fitness in the level.
    double fitness(int level) const { return fitness_[level - 1]; }
    const std::vector<double>& allFitness() const { return fitness_; }
    /// A fitness in the units of thresholds.
    double inShownUnits(double fitness) const;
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

    /// The highest level that holds this fitness, or 0.
    int levelOf(double fitness) const {
        if (consecutive_) {
            return static_cast<int>(
                std::clamp(fitness - fitness_.front() + 1, 0.0, static_cast<double>(count())));
        }
        return static_cast<int>(std::ranges::upper_bound(fitness_, fitness) - fitness_.begin());
    }

private:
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
