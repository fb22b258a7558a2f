#pragma once

#include "widgets/results/result_page.h"

class QComboBox;
class QTabWidget;

#include <QJsonObject>

namespace evoscope {

class Scrubber;

/// The result pages and the cursor that they share. Only the page in view is kept up to date.
class ResultTabs final : public QWidget {
    Q_OBJECT

public:
    /// It takes the pages over.
    explicit ResultTabs(const std::vector<ResultPage*>& pages, QWidget* parent = nullptr);

    /// The cursor is kept while the focus stays on the same trial.
    void showResults(Results results);
    /// The experiment in the forms decides which pages there are.
    void showDraft(const Experiment& draft);
    /// By its object name.
    void showPage(const QString& name);
    /// To the next page for 1, and the previous for -1.
    void turnPage(int direction);
    ResultPage& currentPage() const;
    /// Puts the cursor on the first population of a trial that is about to run.
    void rewind(int trialId) { rewoundId_ = trialId; }
    /// A value of progressAxisParameter().
    void setAxis(const QString& id);

    /// The page in view, the cursor, the axis and how each page is set.
    QJsonObject viewState() const;
    /// After the draft and the results that it belongs to. What it does not mention goes back to its default.
    void setViewState(const QJsonObject& state);

signals:
    void exportRequested(evoscope::PlotView* plot, evoscope::ExportFormat format);
    void stepRequested();
    void studyRequested(const evoscope::Study& study);
    void levelsWanted(const std::vector<double>& thresholds);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// Smaller type, before any title is cut short.
    void fitTitles();
    void moveCursor(double iteration);
    void refresh();
    void offerTabs();
    void passDraft();

    QTabWidget* tabs_;
    Scrubber* scrubber_;
    QComboBox* axis_;
    /// By page. A page gets its state once it comes into view, as only then has it all its fields.
    QJsonObject defaultStates_;
    QJsonObject awaitedStates_;
    Results results_;
    int rewoundId_ = 0;
    std::optional<Experiment> draft_;
};

} // namespace evoscope
