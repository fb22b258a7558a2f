#pragma once

#include <QObject>

#include <optional>

class QAction;
class QKeySequence;
class QMenu;
class QWidget;

namespace evoscope {

class LivePreview;
class Session;
class TimeBar;
class Workspaces;

/// The actions that start and stop experiments, and that move the clock of live and recorded runs alike.
class RunControls final : public QObject {
    Q_OBJECT

public:
    RunControls(Session& session, LivePreview& live, Workspaces& workspaces, QObject* parent);

    /// `extensions` is the menu with which a finished experiment goes on.
    void fillMenu(QMenu& menu, QMenu& extensions);
    /// Run, Stop, Live, and Keep or Extend.
    QWidget* newButtonRow(QMenu& extensions);
    /// The forms now describe an experiment that has not run.
    void noteEdit();
    /// While something else has the keys of Run and Stop.
    void setAside(bool aside);

signals:
    /// The experiment in the forms is to run.
    void startRequested(bool paused);
    void liveToggled(bool on);
    void keepRequested();

private:
    QAction* addControl(const QString& name, const QString& text, const QKeySequence& key,
                        const QString& toolTip);
    void connectControls();
    /// Whether the runs of the trial in focus go on, or are held.
    bool isLive() const;
    bool isPlaying() const;
    /// Whether there is nothing to replay for what the forms say.
    bool needsRun() const;
    void play();
    void pause();
    void step(int direction);
    void stepIteration();
    void updateActions();

    Session& session_;
    LivePreview& live_;
    Workspaces& workspaces_;
    TimeBar& clock_;
    QAction* run_;
    QAction* stop_;
    QAction* rewind_;
    QAction* back_;
    QAction* play_;
    QAction* pause_;
    QAction* step_;
    QAction* liveSwitch_;
    QAction* keep_;
    /// The trial that had the focus when the forms were last edited.
    std::optional<int> editedAt_;
    bool isAside_ = false;
    bool showsPause_ = false;
};

} // namespace evoscope
