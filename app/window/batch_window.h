#pragma once

#include "app/window/batch_document.h"
#include "core/experiment/results/trial_batches.h"

#include <QMainWindow>

class QLabel;
class QProgressBar;

namespace evoscope {

class BatchView;
class DesignEditor;
class Exporter;
class NoticeBar;

/// The window of one experiment: its editor beside its results.
class BatchWindow final : public QMainWindow {
    Q_OBJECT

public:
    explicit BatchWindow(QWidget* parent = nullptr);

    /// A design to begin with, which counts as nothing to lose.
    void propose(const BatchDesign& design);
    /// An experiment file or a result file.
    void open(const QString& path);
    const BatchDocument& document() const { return document_; }
    /// Whether closing would lose edits or stop runs.
    bool hasWorkToLose() const;

signals:
    /// The user wants to see the runs of a row in the main window.
    void runsRequested(const evoscope::StoredRuns& stored);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void buildMenus();
    void followReferences();
    void requestRuns(int instance, int variant);
    /// Calls `next` once the user has agreed to lose what would be lost, or has saved it.
    void afterConsent(const std::function<void()>& next);
    void save(bool asksName, const std::function<void()>& next = {});
    void run();
    void attempt(const std::function<void()>& work);
    void showState();

    BatchDocument document_;
    BatchDesign proposed_;
    DesignEditor* editor_;
    BatchView* view_;
    NoticeBar* notice_;
    QLabel* count_;
    QProgressBar* bar_;
    Exporter* exporter_;
    QAction* run_ = nullptr;
    QAction* stop_ = nullptr;
    std::shared_ptr<const BatchResults> shown_;
    bool mayClose_ = false;
    BackgroundJob loading_;
};

} // namespace evoscope
