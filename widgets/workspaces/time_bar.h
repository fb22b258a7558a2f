#pragma once // internal

#include "widgets/results/trial.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QHBoxLayout;

namespace evoscope {

class Scrubber;

/// The one clock of all views: the cursor on the trial in focus, its replay, the speed and the axis. Without
/// a cursor the views follow the run.
class TimeBar final : public QWidget {
    Q_OBJECT

public:
    explicit TimeBar(QWidget* parent = nullptr);

    /// After the buttons that it has.
    void addButton(QAction* action);

    /// The cursor is kept while the focus stays on the same trial.
    void setResults(Results results);
    /// With the cursor and the axis.
    const Results& results() const { return results_; }
    /// For what the views on show need.
    void showReading(bool inLevelUnits, bool withAxis);

    /// At or past the last frame, it follows the run.
    void moveCursor(double iteration);
    void moveByFrames(int frames);
    /// Puts the cursor on the first population of a trial that is about to run.
    void rewind(int trialId) { rewoundId_ = trialId; }
    bool isReplaying() const { return timer_.isActive(); }
    void setReplaying(bool replaying);

    /// Leaves the buttons and the slider alone. A replay then takes so long.
    void setPlain(double seconds);
    /// In iterations a second; 0 for automatic.
    double pace() const;
    void changeSpeed(int notches);
    /// Whether a step is one stage in the making of a child.
    bool goesByStage() const;
    void setByStage(bool byStage);

    /// A value of progressAxisParameter().
    QString axis() const;
    void setAxis(const QString& id);

signals:
    /// The cursor or the axis has changed.
    void moved();
    void speedChanged();
    void replayChanged();
    /// The replay has reached the last frame, and stopped.
    void caughtUp();
    /// The replay goes by stage, and it is time for the next.
    void stageDue();

private:
    void addSpeeds();
    void placeCursor(double iteration);
    void tick();
    /// Of the frame at the cursor.
    int frameIndex() const;

    QHBoxLayout* buttons_;
    Scrubber* scrubber_;
    QComboBox* speed_;
    QComboBox* axis_;
    Results results_;
    int rewoundId_ = 0;
    QTimer timer_;
    QElapsedTimer sinceTick_;
    /// The iterations or frames that the replay is ahead of the cursor.
    double lead_ = 0;
    double secondsToWatch_ = 6;
};

} // namespace evoscope
