#pragma once

#include "core/experiment/studies/approximation_study.h"
#include "widgets/studies/study_page.h"

#include <QJsonObject>

namespace evoscope {

/// What the approximation schemes keep and achieve, against ε.
class ApproximationPage final : public StudyPage {
    Q_OBJECT
    Q_PROPERTY(QJsonObject viewState READ viewState WRITE setViewState)

public:
    explicit ApproximationPage(QWidget* parent = nullptr);

    bool appliesTo(const Experiment& draft) const override {
        return ApproximationStudy::suits(draft.instance);
    }
    void showDraft(const Experiment& draft) override;
    void demonstrate(const SettingTexts& /*view*/) override { compare(); }
    void showResults(const Results& /*results*/) override {}

    /// The latest study of each instance, which no trial holds.
    QJsonObject viewState() const { return studies_; }
    void setViewState(const QJsonObject& state);

private:
    void showKeptStudy();
    void compare();
    void showStudy(const ApproximationStudy& study, bool isComplete);

    PlotView* states_;
    PlotView* ratios_;
    Experiment draft_;
    QJsonObject studies_;
};

} // namespace evoscope
