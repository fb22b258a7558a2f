#pragma once // internal

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

#include <QTimer>

class QHBoxLayout;
class QMenu;
class QToolButton;

namespace evoscope {

class CodeEditor;

/// The text of a user's script, with a line for its fault or for what a trial gave. It loads and saves
/// nothing itself.
class EditorPage : public ResultPage {
    Q_OBJECT

public:
    /// Whether panes offer it.
    void setInUse(bool inUse);
    void showScript(const QString& name, const QString& text, bool isSaved);
    QString text() const;
    /// The titles of texts that the user can go back to.
    void offerDrafts(const QStringList& titles);
    /// With `turnTo`, the cursor goes to the line, which is 0 for none.
    void showFault(int line, const QString& problem, bool turnTo = false);

    bool isWanted(const Experiment& /*draft*/, const Results& /*results*/) const override { return inUse_; }
    void showResults(const Results& /*results*/) override {}
    void setHead(QWidget* head) override;

signals:
    void edited();
    void templateRequested(const QString& id);
    void draftRequested(int index);
    void openRequested();
    void saveRequested(bool asksName);

protected:
    /// The names of the page and its parts are made from `name`.
    EditorPage(const QString& name, const QString& title, QWidget* parent);

    void addAboveVerdict(QWidget* row);
    /// One without an id is a heading.
    void offerTemplates(const std::vector<Choice>& templates);
    /// Shows what it returns or throws, on another thread. Given a `file`, only faults in that one mark a
    /// line.
    void startTrial(const std::function<QString(const std::stop_token&)>& trial, const QString& file = {});
    void showVerdict(const QString& text, bool isFault);
    void forgetFault();

private:
    QWidget* buildButtons(const QString& page);

    QHBoxLayout* buttons_ = nullptr;
    CodeEditor* editor_;
    QLabel* name_;
    QMenu* templates_;
    QToolButton* save_ = nullptr;
    QToolButton* drafts_ = nullptr;
    QLabel* verdict_;
    bool inUse_ = false;
    /// The text as it was last given or reported.
    QString known_;
    /// Runs while a changed text has no verdict.
    QTimer slow_;
    BackgroundJob trial_;
};

} // namespace evoscope
