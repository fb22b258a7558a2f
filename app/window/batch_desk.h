#pragma once // internal

#include "app/window/batch_document.h"
#include "core/experiment/batch/trial_batches.h"

#include <QWidget>

class QLabel;
class QMenu;
class QProgressBar;

namespace evoscope {

class BatchView;
class DesignEditor;
class Exporter;

/// The editor of the one batch that a window has, with its Run and Stop. It fills a view with the results.
class BatchDesk final : public QWidget {
    Q_OBJECT

public:
    /// `trials` gives those whose colours the variants should have.
    BatchDesk(BatchView& view, std::function<std::vector<Trial>()> trials, QWidget* parent = nullptr);

    /// A design to begin with, which counts as nothing to lose.
    void propose(const BatchDesign& design);
    /// A batch file or a result file.
    void open(const QString& path);
    /// Other people's runs. If it `adds` them, they join the results on show, or else the visible
    /// experiments.
    void import(const QStringList& paths, bool adds);
    void closeBatch();
    void save(bool asksName, const std::function<void()>& next = {});
    /// The actions on the batch's files.
    void fillMenu(QMenu& menu, Exporter& exporter);

    const BatchDocument& document() const { return document_; }
    bool isEmpty() const;
    /// The file from which it opens again, or nothing.
    QString path() const;
    /// Whether closing would lose edits or stop runs.
    bool hasWorkToLose() const;
    /// Calls `next` once the user has agreed to lose what would be lost, or has saved it.
    void afterConsent(const std::function<void()>& next);
    void stop() { document_.stop(); }

signals:
    void changed();
    /// The batch should come into view.
    void importRequested();
    /// The user wants to watch the runs of a row.
    void runsRequested(const evoscope::StoredRuns& stored);
    /// A file has been written or read.
    void fileUsed(const QString& path);
    /// An empty message takes the last one back.
    void failed(const QString& message);
    void remarked(const QString& message);
    void done(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void buildLayout();
    bool isEdited() const;
    /// Calls `next` unless the batch runs, and then after consent.
    void beforeReplacing(const std::function<void()>& next);
    void askForSense(const std::function<void(const QString&)>& answer);
    void onOpened();
    void followReferences();
    void requestRuns(int instance, int variant);
    void saveResults();
    void attempt(const std::function<void()>& work);
    void showState();
    void showResults();

    BatchView* view_;
    std::function<std::vector<Trial>()> trials_;
    BatchDocument document_;
    BatchDesign proposed_;
    DesignEditor* editor_;
    QLabel* count_;
    QProgressBar* bar_;
    QAction* run_;
    QAction* stop_;
    std::shared_ptr<const BatchResults> shown_;
    Items styles_;
    bool wasRunning_ = false;
    BackgroundJob loading_;
};

} // namespace evoscope
