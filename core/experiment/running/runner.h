#pragma once

#include "core/experiment/running/recording.h"
#include "core/experiment/running/snapshot.h"
#include "core/experiment/running/throttle.h"

#include <thread>

namespace evoscope {

class Execution;

struct RunnerOptions {
    /// 0 for all cores.
    int threads = 0;
    TheoryScope theory = TheoryScope::BoundsAndExact;
    /// Build generation 0, then wait.
    bool startPaused = false;
    /// In iterations a second.
    double pace = infinity;
    /// About how often a snapshot is published.
    double refreshSeconds = 0.02;
    Recording recording;
    /// Whether its threads give way a little, so that a window stays smooth.
    bool yields = false;
};

/// Prepares and runs an experiment on worker threads, from the moment it is made. The workers publish
/// snapshots and never wait for a reader. All methods are thread-safe, and only the waits block.
class Runner {
public:
    explicit Runner(Experiment experiment, const RunnerOptions& options = {});

    void pause() { throttle_.setPaused(true); }
    void resume() { throttle_.setPaused(false); }
    /// Pauses after one more iteration.
    void step() { throttle_.step(); }
    void setPace(double pace) { throttle_.setPace(pace); }
    /// Ends all runs, which keep their best solutions. Destroying the runner does so too.
    void stop() { thread_.request_stop(); }

    /// The latest; never null.
    std::shared_ptr<const Snapshot> snapshot() const;
    /// The latest snapshot once the experiment is over, or after `seconds` if that comes first.
    std::shared_ptr<const Snapshot> wait(double seconds = infinity) const;

private:
    void work(const Experiment& experiment, const std::stop_token& stop);
    void playRounds(Execution& execution, const std::stop_token& stop);
    void publish(Snapshot snapshot, Snapshot::Phase phase);

    RunnerOptions options_;
    Throttle throttle_;
    mutable std::mutex mutex_;
    mutable std::condition_variable over_;
    std::shared_ptr<const Snapshot> snapshot_ = std::make_shared<const Snapshot>();
    std::jthread thread_; // last, so that it is joined first
};

/// Runs an experiment to its end. Throws what made it fail.
std::shared_ptr<const Snapshot> runToEnd(Experiment experiment, const RunnerOptions& options = {});

/// The same, as part of longer work. Throws Cancelled if that is stopped.
std::shared_ptr<const Snapshot> runToEnd(Experiment experiment, const RunnerOptions& options,
                                         const std::stop_token& stop);

} // namespace evoscope
