#pragma once // internal

#include "core/experiment/results/trial.h"

#include <QMenu>

namespace evoscope {

class Session;

/// Offers the trial in focus more runs, or a larger budget, once it is over.
class ExtensionMenu final : public QMenu {
    Q_OBJECT

public:
    ExtensionMenu(const Session& session, QWidget* parent);

signals:
    /// The same experiment, from the best solutions of its runs.
    void restartRequested(const evoscope::Experiment& experiment);
    void extensionRequested(int id, const evoscope::Experiment& larger);

private:
    /// Null if there is nothing to go on from.
    const Trial* finished() const;
    void offer();
    void askForBudget();

    const Session& session_;
    QAction* more_;
    QAction* longer_;
};

} // namespace evoscope
