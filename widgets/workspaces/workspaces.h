#pragma once // internal

#include "widgets/results/result_page.h"
#include "widgets/workspaces/time_bar.h"

#include <QJsonObject>

class QStackedWidget;

namespace evoscope {

class PageChooser;
class PaneGrid;

/// Start, Watch, Compare and Theory, with their pages and the clock that those share. Only the pages on show
/// are kept up to date.
class Workspaces final : public QWidget {
    Q_OBJECT

public:
    /// It takes the pages over. Each workspace has at least one.
    explicit Workspaces(const std::vector<ResultPage*>& pages, QWidget* parent = nullptr);

    void showResults(Results results);
    /// The experiment in the forms decides what the pages offer.
    void showDraft(const Experiment& draft);

    Workspace workspace() const;
    void showWorkspace(Workspace workspace);
    /// To the next workspace for 1, and the previous for -1.
    void turnPage(int direction);
    /// Turns to a page, by its object name, in its workspace.
    void showPage(const QString& name);
    /// The same, but a pane fills its workspace. An empty name brings all panes back.
    void fillWith(const QString& name);
    /// The one that the user is at.
    ResultPage& currentPage() const;

    TimeBar& timeBar() const { return *timeBar_; }
    void rewind(int trialId) { timeBar_->rewind(trialId); }
    void setAxis(const QString& id) { timeBar_->setAxis(id); }
    /// Turns to the making of a child, and goes a stage on for 1, back for -1 or nowhere for 0.
    void walk(int direction);

    /// The page in view, the panes, the cursor, the axis and how each page is set.
    QJsonObject viewState() const;
    /// After the draft and the results that it belongs to. What it does not mention goes back to its default.
    void setViewState(const QJsonObject& state);

signals:
    /// Another workspace or page is on show.
    void rearranged();
    void exportRequested(evoscope::PlotView* plot, evoscope::ExportFormat format);
    void stepRequested();
    void studyRequested(const evoscope::Study& study);
    void levelsWanted(const std::vector<double>& thresholds);

private:
    void connectPage(ResultPage& page);
    std::vector<ResultPage*> shownPages() const;
    void followWork();
    void onRearranged();
    void refresh();

    std::vector<ResultPage*> pages_;
    QStackedWidget* stack_;
    PaneGrid* watch_;
    PageChooser* compare_;
    PageChooser* theory_;
    TimeBar* timeBar_;
    /// By page. A page gets its state once it comes into view, as only then has it all its fields.
    QJsonObject defaultStates_;
    QJsonObject awaitedStates_;
    std::optional<Experiment> draft_;
};

} // namespace evoscope
