#pragma once

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

class QHBoxLayout;
class QLineEdit;
class QToolButton;

#include <QTimer>

namespace evoscope {

class CodeEditor;

/// The text of the user's own function, with its faults and a trial value. It loads and saves nothing itself.
class ScriptPage final : public ResultPage {
    Q_OBJECT

public:
    explicit ScriptPage(QWidget* parent = nullptr);

    /// Whether panes offer it.
    void setInUse(bool inUse);
    void showScript(const QString& name, const QString& text, bool isSaved);
    QString text() const;
    /// The titles of texts that the user can go back to.
    void offerDrafts(const QStringList& titles);
    /// The instance that the text has given.
    void showLoaded(const std::shared_ptr<const Instance>& instance);
    /// The text has given none.
    void forgetLoaded() { instance_ = nullptr; }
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

private:
    QWidget* buildButtons();
    QWidget* buildTrial();
    void explain();
    bool genesFit() const;
    void drawGenes();
    void tryGenes();
    void showVerdict(const QString& text, bool isFault);

    QHBoxLayout* buttons_ = nullptr;
    CodeEditor* editor_;
    QLabel* name_;
    QToolButton* save_ = nullptr;
    QToolButton* drafts_ = nullptr;
    QLineEdit* genes_;
    QLabel* verdict_;
    bool inUse_ = false;
    /// The text as it was last given or reported.
    QString known_;
    std::shared_ptr<const Instance> instance_;
    Random random_{1};
    /// Runs while a changed text has no verdict.
    QTimer slow_;
    BackgroundJob trial_;
};

} // namespace evoscope
