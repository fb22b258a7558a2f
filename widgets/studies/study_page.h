#pragma once

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"
#include "widgets/studies/study_views.h"

class QPushButton;

namespace evoscope {

class ParameterForm;

/// Any study of the experiment in the forms: its plots, above its form and its findings.
class StudyPage : public ResultPage {
    Q_OBJECT
    Q_PROPERTY(QJsonObject viewState READ viewState WRITE setViewState)

public:
    explicit StudyPage(StudyView view, QWidget* parent = nullptr);

    Workspace workspace() const override { return Workspace::Theory; }
    QString obstacle(const Experiment& draft) const override { return study_.obstacle(draft); }
    void showDraft(const Experiment& draft) override;
    void showResults(const Results& results) override;
    void demonstrate(const SettingTexts& view) override;

    /// The findings of a dear study, which no trial holds, by instance.
    QJsonObject viewState() const { return stored_; }
    void setViewState(const QJsonObject& state);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// Findings, with what they were concluded from.
    struct Conclusion {
        Findings findings;
        StudyRequest request;
        Results results;
    };

    QWidget* buildBody();
    StudyRequest request() const;
    void onEdited();
    void analyse();
    void takeAnalysis(const Findings& analysis);
    /// One at a time, so that a running experiment cannot cancel each before it is done.
    void conclude();
    void showConclusion(const Conclusion& conclusion);
    void showNothing(const QString& fault = {});
    void act();

    StudyView view_;
    const StudyInfo& study_;
    std::vector<PlotView*> plots_;
    ParameterForm* form_;
    QPushButton* button_;
    QLabel* findings_;
    Experiment draft_;
    Results results_;
    /// The choices that the form has, and what the analysis in hand or in the making is of.
    QStringList offered_;
    QString subject_;
    std::optional<Findings> analysis_;
    std::optional<Conclusion> shown_;
    /// Counts the changes of the draft, the form and the analysis.
    int edition_ = 0;
    bool isStale_ = false;
    QJsonObject stored_;
    BackgroundJob analysing_;
    BackgroundJob concluding_;
};

} // namespace evoscope
