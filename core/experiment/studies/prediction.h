#pragma once

#include "core/base/table.h"
#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// What the bounds say about an experiment for each value of one setting, without a run.
struct Prediction {
    enum class Measure : std::uint8_t { Share, Presence, Iterations, Evaluations };

    struct Range {
        double lower = noValue;
        double upper = noValue;
    };

    struct Point {
        /// The setting as text, and as a number.
        QString value;
        double x = 0;
        PopulationModel population;
        /// The last whole iteration that the limits allow.
        std::int64_t iteration = 0;
        /// At that iteration. Element j-1 belongs to level j.
        std::vector<LevelBounds> bounds;
        /// Empty unless the algorithm keeps its best.
        std::vector<RunningTime> times;
        /// Whether the band cost too much to be followed that far, so that weaker bounds stand in.
        bool beyondReach = false;

        Range range(Measure measure, int level) const;
    };

    /// What runs of one value gave.
    struct Measurement {
        double x = 0;
        double mean = 0;
        /// Half the width of its 95% confidence interval; no value for one run.
        double margin = noValue;
    };

    Experiment base;
    Parameter setting;
    Levels levels;
    /// Those computed so far, by rising value.
    std::vector<Point> points;
    /// How many there will be, and over what range.
    int expectedPoints = 0;
    double leastValue = infinity;
    double greatestValue = -infinity;

    static bool isTime(Measure measure) { return measure >= Measure::Iterations; }
    bool isComplete() const { return std::ssize(points) == expectedPoints; }
    /// The one with the best guarantee. There are points.
    const Point& best(Measure measure, int level) const;
    /// The highest level that the theory promises for some value: a half of the population or, for a time,
    /// that it is ever reached. There are points.
    int suggestLevel(Measure measure) const;
    bool has(Measure measure) const;
    /// What a measure is called on an axis.
    QString title(Measure measure) const;
    /// Which value is provably good, and which hold or lose the level: a sentence each.
    QStringList findings(Measure measure, int level) const;
    /// A row for each point and level or, if `level` is not 0, for that level alone.
    Table table(int level = 0) const;

    /// The runs that put a point to the test. `draft` is the base, with any number of runs and seed.
    Experiment experimentAt(const Experiment& draft, const Point& point, Measure measure, int level) const;
    /// Nothing unless the experiment is the base with some value of the setting, and has got far enough.
    std::optional<Measurement> measuredIn(const Experiment& experiment, const Snapshot& snapshot,
                                          Measure measure, int level) const;
};

/// The settings of an experiment along which it can be predicted.
Parameters predictableSettings(const Experiment& experiment);

/// Without `values`, it takes a range that suits the setting. `onProgress` gets the prediction as it grows,
/// from any thread but one at a time. Throws InputError, also if the theory does not cover the experiment.
Prediction predict(const Experiment& base, const QString& key, const QStringList& values, int threads,
                   const std::stop_token& stop,
                   const std::function<void(const Prediction&)>& onProgress = {});

} // namespace evoscope
