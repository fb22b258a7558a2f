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
};

/// A few levels that tell the story of an experiment: spread from the first that the population had to
/// climb to, up to the highest it has got a foothold in.
std::vector<int> suggestLevels(const Snapshot& snapshot, LevelMeasure measure = LevelMeasure::Share);

/// The given levels of the trial in focus over time, with confidence bands and bounds.
Figure levelCurvesFigure(const Results& results, const std::vector<int>& levels,
                         const LevelCurveOptions& options);
inline Figure levelCurvesFigure(const Results& results, const std::vector<int>& levels, bool panelPerLevel) {
    return levelCurvesFigure(results, levels, LevelCurveOptions{.panelPerLevel = panelPerLevel});
}

/// Why there are no trials, or why the one in focus has no levels.
QString whyNoLevels(const Results& results);

/// The mean share of every level of the trial in focus.
Figure levelHeatMapFigure(const Results& results);

} // namespace evoscope
