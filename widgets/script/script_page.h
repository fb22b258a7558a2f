#pragma once

#include "widgets/common/background_job.h"
#include "widgets/results/result_page.h"

class QLineEdit;
class QPushButton;

namespace evoscope {

class CodeEditor;

/// The text of the user's own function, with its faults and a trial value. It loads and saves nothing itself.
class ScriptPage final : public ResultPage {
    Q_OBJECT

public:
    explicit ScriptPage(QWidget* parent = nullptr);

    /// Gives the page a tab, or takes it away.
    void setInUse(bool inUse);
    /// Another text than the present one can be undone.
    void showScript(const QString& name, const QString& text, bool isSaved);
    QString text() const;
    /// The instance that the text has given.
    void showLoaded(const std::shared_ptr<const Instance>& instance);
    /// The text has given none.
    void forgetLoaded() { instance_ = nullptr; }
    /// With `turnTo`, the cursor goes to the line, which is 0 for none.
    void showFault(int line, const QString& problem, bool turnTo = false);

    bool isWanted(const Experiment& /*draft*/, const Results& /*results*/) const override { return inUse_; }
    void showResults(const Results& /*results*/) override {}

signals:
    void edited();
    void templateRequested(const QString& id);
    void openRequested();
    void saveRequested(bool asksName);

private:
    QWidget* buildButtons();
    QWidget* buildTrial();
    void drawGenes();
    void tryGenes();
    void showVerdict(const QString& text, bool isFault);

    CodeEditor* editor_;
    QLabel* name_;
    QPushButton* save_ = nullptr;
    QLineEdit* genes_;
    QLabel* verdict_;
    bool inUse_ = false;
    /// The text as it was last given or reported.
    QString known_;
    std::shared_ptr<const Instance> instance_;
    Random random_{1};
    BackgroundJob trial_;
};

} // namespace evoscope
