#pragma once

#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/running/runner.h"
#include "core/experiment/workbench/workbench.h"
#include "core/problems/script/script_error.h"
#include "widgets/common/background_job.h"
#include "widgets/results/trial.h"

#include <QTimer>

#include <deque>

namespace evoscope {

/// The user's work: the trials so far, and the runner of the one in progress. It takes that runner's
/// latest snapshot on a timer, so a burst of progress makes one repaint.
class Session final : public QObject {
    Q_OBJECT

public:
    /// A pace that starts slowly enough to watch, and is unlimited after about three seconds.
    static constexpr double automaticPace = 0;

    /// Work that took less is cheap to repeat, and is given up without asking.
    static constexpr double cheapSeconds = 60;

    explicit Session(QObject* parent = nullptr);

    /// No trial is in progress. One that the experiment outgrows is extended.
    void start(const Experiment& experiment, bool paused);
    /// Runs a larger experiment in the row of a trial, at full speed. The old results stay until it has
    /// passed them. No trial is in progress.
    void extend(int id, const Experiment& larger);
    /// Runs them one after another, until one is stopped or fails. If they are several, they make a
    /// comparison of their own, and earlier trials on the instance are hidden.
    void startAll(const std::vector<Experiment>& experiments, bool alone = false);
    /// The same for experiments on several instances. They run at full speed, and the focus stays where it
    /// is.
    void startSweepOfInstance(const std::vector<Experiment>& experiments);
    /// The same for a lesson. If it starts `afresh`, the trials of earlier lessons go and others on the
    /// instance are hidden.
    void startLesson(const std::vector<Experiment>& experiments, bool afresh);
    /// Repeats runs of a batch. No trial is in progress.
    void repeat(const StoredRuns& stored);
    /// In place of all trials. One in progress is dropped.
    void adopt(const Workbench& workbench);
    /// Puts results in the one row that the next such results replace, and turns to it.
    void showPreview(const Experiment& experiment, const std::shared_ptr<const Snapshot>& snapshot);
    /// Null if there is none.
    const Trial* preview() const;
    /// Makes an ordinary trial of it, in the place of any that it outgrows.
    void keepPreview();

    void pause();
    void resume();
    void step();
    void stop();
    /// Stops the trial in progress, if there is one, and waits for its results.
    void stopAndWait();
    /// In iterations a second.
    void setPace(double pace);

    const std::vector<Trial>& trials() const { return trials_; }
    /// Null if there is none.
    const Trial* trial(int id) const;
    /// The trial in progress, or null.
    const Trial* active() const { return runner_ ? trial(activeId_) : nullptr; }
    /// How far that has got; null if there is none.
    std::shared_ptr<const Snapshot> progress() const { return runner_ ? latest_ : nullptr; }
    /// How long the trials have taken to compute.
    double secondsOfWork() const;
    /// The experiments of a sweep or study that have yet to begin.
    int waiting() const { return static_cast<int>(waiting_.size()); }
    bool isPaused() const { return runner_ && paused_; }

    /// 0 for none.
    int focusId() const { return focusId_; }
    void setFocus(int id);
    /// Turns to the latest trial on this instance, or to none. A trial in progress keeps the focus.
    void focusOn(const LoadedInstance& instance);
    /// The visible trials on the instance of the one in focus.
    Results results() const;
    /// Has those that are over know these thresholds, by repeating their runs in the background.
    void findLevels(const std::vector<double>& thresholds);

    void setVisible(int id, bool visible);
    /// An empty name goes back to one made from the settings.
    void rename(int id, const QString& name);
    void remove(int id);
    /// Removes all but the trial in progress.
    void clear();
    bool canUndoRemoval() const { return !removed_.empty(); }
    /// Brings back the finished trials that were last removed or cleared.
    void undoRemoval();

signals:
    void changed();
    /// `key` names the setting at fault, or is empty.
    void failed(const QString& message, const QString& key);
    /// Follows failed() if a script is to blame.
    void scriptFailed(const evoscope::ScriptError& error, const evoscope::LoadedInstance& instance);
    /// The user has chosen a trial, or has brought one back.
    void focusMoved();

private:
    void begin(const Experiment& experiment, bool paused, bool ofLesson,
               const std::vector<RunResult>& earlier = {});
    void beginAll(const std::vector<Experiment>& experiments, bool alone, bool ofLesson);
    void launch(const Experiment& experiment, bool paused, const std::vector<RunResult>& earlier);
    /// The row that an experiment should go on from, or null.
    Trial* outgrownBy(const Experiment& experiment);
    void dropPreview();
    void dropRunner();
    void poll();
    void finishActive(const Snapshot& last);
    double paceAt(std::int64_t iteration) const;
    void discard(const std::function<bool(const Trial&)>& unwanted);
    void onTrialsChanged();

    std::vector<Trial> trials_;
    std::vector<Trial> removed_;
    std::deque<Experiment> waiting_;
    int lastId_ = 0;
    int activeId_ = 0;
    int focusId_ = 0;
    bool paused_ = false;
    bool inStudy_ = false;
    bool sweepsInstance_ = false;
    double pace_ = automaticPace;
    QTimer timer_;
    std::unique_ptr<Runner> runner_;
    std::shared_ptr<const Snapshot> latest_;
    /// What the runner runs, while the active trial still has its old results.
    std::optional<Experiment> extension_;
    /// The runs that the trial in progress repeats, if any.
    std::vector<RunResult> repeated_;

    /// The trial whose levels are being found, and the thresholds.
    std::pair<int, std::vector<double>> sought_;
    /// Why they cannot be, by trial.
    std::map<int, QString> levelFaults_;
    BackgroundJob finder_;
};

} // namespace evoscope
