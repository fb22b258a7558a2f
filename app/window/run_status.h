#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;

namespace evoscope {

struct Snapshot;
struct Trial;

/// The progress and speed of the trial in progress, for the status bar.
class RunStatus final : public QWidget {
public:
    explicit RunStatus(QWidget* parent = nullptr);

    void showProgress(const Snapshot* latest, int waiting = 0);
    /// Null if no trial is in progress.
    /// `waiting` experiments are to follow it.
    void showTrial(const Trial* trial, int waiting = 0);

private:
    QLabel* text_;
    QProgressBar* progress_;
};

} // namespace evoscope
