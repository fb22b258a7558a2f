#pragma once

#include "widgets/results/trial.h"

namespace evoscope {

enum class LevelMeasure : std::uint8_t {
    Share,    ///< of the population
    Presence, ///< the chance that the population has anybody in the level
};

struct LevelCurveOptions {
    LevelMeasure measure = LevelMeasure::Share;
    /// In one panel, colour tells the level; with a panel for each level, it tells the trial.
    bool panelPerLevel = false;
    /// Whether the bounds that hold for any population size are drawn too, fainter.
    bool boundsForAnySize = false;
    ProgressAxis axis = ProgressAxis::Iterations;
    /// Whether a level is named with its gap.
    bool showsGaps = false;
    /// Multiplies the opacity between the bounds.
    double bandStrength = 1;
};

std::vector<double> thresholdsOf(const Levels& levels, const std::vector<int>& numbers);

/// A few levels that tell the story of an experiment: spread from the first that the population had to
/// climb to, up to the highest it has got a foothold in.
std::vector<int> suggestLevels(const Snapshot& snapshot, const Levels& among,
                               LevelMeasure measure = LevelMeasure::Share);
inline std::vector<int> suggestLevels(const Snapshot& snapshot) {
    return suggestLevels(snapshot, snapshot.about().levels);
}

/// Some levels over time, with confidence bands and bounds.
Figure levelCurvesFigure(const Results& results, const Levels& shown, const LevelCurveOptions& options);
/// The same for recorded levels of the trial in focus.
inline Figure levelCurvesFigure(const Results& results, const std::vector<int>& levels, bool panelPerLevel) {
    const Levels& recorded = results.about().levels;
    return levelCurvesFigure(results, recorded.at(thresholdsOf(recorded, levels)),
                             {.panelPerLevel = panelPerLevel, .showsGaps = true});
}

/// The trials' history at their recorded levels and at these, written by one of the functions of
/// history_csv.h.
PlotData levelData(const Results& results, const Levels& shown,
                   void (*write)(QIODevice&, const std::vector<NamedSnapshot>&));

/// Why there are no trials, or why the one in focus has no levels.
QString whyNoLevels(const Results& results);

/// The mean share of the trial in focus, in a row for each level.
Figure levelHeatMapFigure(const Results& results, const Levels& rows, ProgressAxis axis);
inline Figure levelHeatMapFigure(const Results& results) {
    return levelHeatMapFigure(results, results.about().levels, ProgressAxis::Iterations);
}

} // namespace evoscope
