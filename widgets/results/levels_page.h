#pragma once

#include "widgets/results/result_page.h"

class QCheckBox;

namespace evoscope {

class LevelPicker;

/// The share of the population in a few levels, between its bounds, beside a heat map of all levels.
class LevelsPage final : public ResultPage {
    Q_OBJECT

public:
    explicit LevelsPage(QWidget* parent = nullptr);

    bool plotsProgress() const override { return true; }
    void showResults(const Results& results) override;
    bool countsLevels() const override { return true; }
    /// Takes the thresholds to show as `levels`, and draws the bounds for any size if there is a key
    /// `thesis`.
    void demonstrate(const SettingTexts& view) override;

private:
    void redraw();
    void showCursor();
    /// Those of the trial that gets furthest.
    std::vector<double> suggestedThresholds(const Levels& among) const;
    QString remarkOnRuns() const;

    PlotView* curves_;
    PlotView* heatMap_;
    LevelPicker* picker_;
    QCheckBox* separate_;
    QCheckBox* anySize_;
    Results results_;
    /// The thresholds that were last suggested, and the instance.
    std::vector<double> suggested_;
    QString suggestedFor_;
    /// Of the heat map.
    Levels rows_;
};

} // namespace evoscope
