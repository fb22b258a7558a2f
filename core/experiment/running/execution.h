#pragma once

#include "core/base/worker_pool.h"
#include "core/experiment/running/frame_recorder.h"
#include "core/experiment/running/recording_grid.h"
#include "core/experiment/running/theory_follower.h"

namespace evoscope {

/// The runs of an experiment, advanced together in rounds on a pool of threads, and their history.
/// How the iterations are cut into rounds, and the number of threads, do not change the result.
class Execution {
public:
    Execution(std::shared_ptr<const Setup> setup, int threads, const std::stop_token& stop,
              Recording recording = {});

    /// One round: takes all runs towards `horizon`, which is above iteration(). It may stop short.
    void advance(std::int64_t horizon);
    /// The iteration that all runs still going have completed, or -1.
    std::int64_t iteration() const { return iteration_; }
    bool allRunsEnded() const;
    /// Of the first run whose script has failed after it had found something, or null.
    std::exception_ptr failure() const;
    /// Waits, for `seconds` at most, until the theory has caught up with the runs. Returns whether it has.
    bool awaitTheory(double seconds);
    /// Stops the runs that are still going, records the last iteration, and waits for the theory: after a
    /// stop, only briefly. `whileWaiting` is called now and then, and may be unset.
    void finish(const std::function<void()>& whileWaiting = {});

    /// The phase is left for the caller to set.
    Snapshot snapshot() const;
    /// The same after finish(), with all that the recording asks for.
    Snapshot lastSnapshot() const;

private:
    void playRound(const std::vector<std::int64_t>& recorded, std::int64_t horizon);
    void playRun(int index, const std::vector<std::int64_t>& recorded, std::int64_t horizon, int worker);
    void commitFrames(const std::vector<std::int64_t>& recorded);
    /// The last iteration that some run has completed.
    std::int64_t farthestIteration() const;
    /// The last iteration that no run was stopped short of.
    std::int64_t lastWholeIteration() const;

    std::shared_ptr<const Setup> setup_;
    std::stop_token stop_;
    Recording recording_;
    std::vector<std::unique_ptr<Run>> runs_;
    std::vector<std::exception_ptr> failures_;
    TheoryFollower theory_;
    ArrivalTally arrivals_;
    RecordingGrid grid_;
    WorkerPool pool_;
    FrameRecorder recorder_;
    Frames frames_;
    std::int64_t iteration_ = -1;
    std::int64_t undisturbedUntil_ = unlimited;
    double seconds_ = 0;
};

} // namespace evoscope
