#pragma once

#include "widgets/results/trial.h"

class QLabel;
class QSlider;

namespace evoscope {

/// A slider over the recorded iterations of the trial in focus. At its right end it follows the run.
class Scrubber final : public QWidget {
    Q_OBJECT

public:
    explicit Scrubber(QWidget* parent = nullptr);

    void showResults(const Results& results, bool inLevelUnits = false);

signals:
    /// An iteration at or past the last recorded one means to follow the run.
    void cursorRequested(double iteration);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// The first of them that fits.
    void showReading(const QStringList& texts);

    QStringList texts_;
    QSlider* slider_;
    QLabel* reading_;
    std::shared_ptr<const Snapshot> snapshot_;
};

} // namespace evoscope
