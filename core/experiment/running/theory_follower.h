#pragma once

#include "core/experiment/running/theory_track.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace evoscope {

/// Computes an experiment's level theory behind its runs, on threads that take only the processor time which
/// the runs leave. What it computes does not depend on when. All methods are for one thread.
class TheoryFollower {
public:
    /// A frame that wants its theory.
    struct Request {
        /// Its place among the frames.
        std::size_t frame = 0;
        std::int64_t iteration = 0;
        /// Some runs have stopped at the target. That biases shares, but not the presence of a level that is
        /// never lost.
        bool presenceOnly = false;
    };

    /// The setup outlives the follower.
    explicit TheoryFollower(const Setup& setup);

    /// They come in order. A frame that was recorded anew may come again.
    void request(const std::vector<Request>& requests);
    /// Replaces the frames whose theory is ready by frames that have it. Throws what made the theory fail.
    void fillIn(Frames& frames);
    /// Adds what does not belong to a frame.
    void describe(Snapshot& snapshot) const;

    /// Whether fillIn() has more to come, or the running times have.
    bool isPending() const;
    /// Returns when all is computed, or after `seconds`.
    void wait(double seconds) const;
    /// The runs have ended, so the threads no longer give way.
    void hurry();
    void cancel();

private:
    void startThreads(bool giveWay);
    void follow(std::size_t track, const std::stop_token& stop);
    void findRunningTimes(const std::stop_token& stop);
    bool isComputed() const;

    const Setup& setup_;
    std::vector<TheoryTrack> tracks_;
    std::int64_t bandUntil_ = unlimited;
    std::int64_t chainUntil_ = unlimited;
    std::int64_t lastFilled_ = 0;

    mutable std::mutex mutex_;
    mutable std::condition_variable_any changed_;
    /// Those not yet filled in and, for each track, its readings for the first of them.
    std::deque<Request> requests_;
    std::vector<std::deque<TheoryTrack::Reading>> readings_;
    std::shared_ptr<const std::vector<RunningTime>> runningTimes_;
    std::exception_ptr failure_;
    std::vector<std::jthread> threads_; // last, so that they are joined first
};

} // namespace evoscope
