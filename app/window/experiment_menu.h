#pragma once

#include "app/window/batch_window.h"
#include "core/experiment/results/trial_batches.h"
#include "core/experiment/setup/experiment.h"

#include <QMenu>
#include <QPointer>

namespace evoscope {

/// Leads from the main window to experiment files and to their windows.
class ExperimentMenu final : public QMenu {
    Q_OBJECT

public:
    /// Gives a function the experiment in the forms, once its instance is loaded.
    using WithDraft = std::function<void(const std::function<void(const Experiment&)>&)>;

    /// `shown` gives the trials on show.
    ExperimentMenu(QWidget* window, const WithDraft& withDraft,
                   const std::function<std::vector<Trial>()>& shown = {});

    /// An experiment file or a result file, in a window of its own.
    void open(const QString& path);
    /// Closes the windows that have nothing to lose, and has the first other one ask. Returns whether all are
    /// closed.
    bool closeWindows();

signals:
    void done(const QString& message);
    void failed(const QString& message);
    /// From a row of a batch.
    void runsRequested(const evoscope::StoredRuns& stored);

private:
    BatchWindow& newWindow();

    QWidget* window_;
    std::vector<QPointer<BatchWindow>> windows_;
};

} // namespace evoscope
