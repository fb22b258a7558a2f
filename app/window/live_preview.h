#pragma once // internal

#include "core/experiment/running/runner.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace evoscope {

class Session;

/// Runs the experiment in the forms whenever it changes: a few runs first, and then all. It holds one
/// experiment at work and one to follow, however fast they come.
///
/// Until the user has switched it, it is on where those few runs have proved to be quick.
class LivePreview final : public QObject {
    Q_OBJECT

public:
    explicit LivePreview(Session& session, QObject* parent = nullptr);

    bool isOn() const { return chosen_.value_or(isQuick_); }
    void setOn(bool on);

    /// The user has changed the experiment.
    void follow(const Experiment& draft);
    /// The forms have turned to it. Nothing is shown, but another problem or algorithm is timed.
    void sound(const Experiment& draft);
    void cancel();

    bool isBusy() const { return runner_ || next_; }
    /// Whether the preview on show is the whole of the latest experiment.
    bool isComplete() const { return isComplete_; }

signals:
    /// It has turned on or off, or has begun or ended work.
    void changed();
    /// `key` names the setting at fault, or is empty.
    void failed(const QString& message, const QString& key);

private:
    enum class Stage : std::uint8_t { Sounding, Few, All };

    struct Job {
        Experiment experiment;
        Stage stage = Stage::Few;
    };

    void want(const Experiment& draft, Stage stage);
    void startNext();
    void abandon();
    void poll();
    void finish(const std::shared_ptr<const Snapshot>& last);

    Session& session_;
    std::optional<bool> chosen_;
    bool isQuick_ = false;
    /// The problem and algorithm that that is known of.
    QString timed_;
    bool isComplete_ = true;
    Job job_;
    /// What the runner runs of it.
    Experiment running_;
    std::optional<Job> next_;
    /// What is to be timed once the cores are free.
    std::optional<Experiment> untimed_;
    bool isAbandoned_ = false;
    std::shared_ptr<const Snapshot> shown_;
    QElapsedTimer clock_;
    QTimer timer_;
    std::unique_ptr<Runner> runner_;
};

} // namespace evoscope
