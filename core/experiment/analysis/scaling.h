#pragma once

#include "core/base/table.h"
#include "core/experiment/batch/batch_results.h"

namespace evoscope {

/// The parameters of generators and scripts that have several numbers as values among the instances, `n`
/// first.
QStringList sizeKeys(const BatchResults& results);

/// What it takes to reach the goal, against a parameter of the instances.
struct Scaling {
    enum class Measure : std::uint8_t { Evaluations, Seconds, Objective };

    /// The runs at one value. Instances that differ only in their seed count as one.
    struct Point {
        double size = 0;
        int runs = 0;
        int finished = 0;
        /// All that the runs spent until they reached the goal or ended, for each that reached it. For the
        /// objective, the mean final value.
        double value = noValue;
        /// Its 95% interval. If no run finished, only `low` has a value.
        double low = noValue;
        double high = noValue;
        /// On the expected evaluations.
        double lowerBound = noValue;
        double upperBound = noValue;
    };

    /// One algorithm, on instances whose other parameters are the same.
    struct Series {
        QString name;
        QString shownName;
        /// The instances' parameters that are numbers.
        std::map<QString, double> parameters;
        /// Ascending.
        std::vector<Point> points;
        /// value ≈ factor · size^exponent, by least squares on the logarithms of the points where every run
        /// finished. The margin is for 95%, and covers the runs' chance alone.
        double factor = noValue;
        double exponent = noValue;
        double exponentMargin = noValue;
    };

    QString key;
    Measure measure = Measure::Evaluations;
    std::vector<Series> series;
    /// Whether some goal is only the best that any run found.
    bool lacksOptima = false;
    /// Whether some goal is not the optimum, for that reason or another.
    bool hasOtherGoals = false;

    /// `key` is one of sizeKeys() as a rule. Instances without it are left out.
    static Scaling of(const BatchResults& results, const QString& key,
                      Measure measure = Measure::Evaluations);

    /// A row for each point.
    Table table() const;
    /// "n^1.21 ± 0.04", or empty.
    QString growthText(const Series& own) const;
    /// What the numbers mean where runs did not finish or optima are unknown, or empty.
    QString caveats() const;
};

} // namespace evoscope
