#pragma once

#include "core/experiment/studies/prediction.h"
#include "widgets/studies/study_page.h"

namespace evoscope {

/// The bounds along one setting of the experiment in the forms, without a run. A click runs a value, and
/// what it measures is drawn over them.
class PredictionPage final : public StudyPage {
    Q_OBJECT

public:
    explicit PredictionPage(QWidget* parent = nullptr);

    bool appliesTo(const Experiment& draft) const override;
    void showDraft(const Experiment& draft) override;
    void showResults(const Results& results) override;
    void demonstrate(const SettingTexts& view) override;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// Starts anew if the draft, the setting or its values have changed.
    void predictIfChanged();
    void redraw();
    void runPoint(const Prediction::Point& point);
    Prediction::Measure measure() const;
    int level() const;

    PlotView* plot_;
    Experiment draft_;
    /// What the form offers.
    QStringList settingLabels_;
    /// What the prediction in hand, or in the making, is of.
    QString subject_;
    std::optional<Prediction> prediction_;
    QString failure_;
    Results results_;
};

} // namespace evoscope
