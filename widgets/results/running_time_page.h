#pragma once

#include "widgets/results/result_page.h"

class QComboBox;

namespace evoscope {

class LevelPicker;

/// The chance that a level is present, between its bounds, beside the time to every level.
class RunningTimePage final : public ResultPage {
    Q_OBJECT

public:
    explicit RunningTimePage(QWidget* parent = nullptr);

    Workspace workspace() const override { return Workspace::Theory; }
    QString obstacle(const Experiment& draft) const override;
    bool plotsProgress() const override { return true; }
    void showResults(const Results& results) override;
    bool countsLevels() const override { return true; }
    /// Takes the thresholds to show as `levels`.
    void demonstrate(const SettingTexts& view) override;

private:
    void redraw();
    bool countsEvaluations() const;
    /// About the last of them.
    QString remarkOnTimes(const Levels& shown) const;

    PlotView* presence_;
    PlotView* times_;
    LevelPicker* picker_;
    QComboBox* unit_;
    Results results_;
};

} // namespace evoscope
