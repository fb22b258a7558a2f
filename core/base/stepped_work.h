#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

namespace evoscope {

/// One long call that is made a stretch at a time. It has a thread of its own, which runs only while
/// advance() waits.
class SteppedWork {
public:
    /// Ends a stretch. It throws Cancelled if there is to be no other.
    using Pause = std::function<void()>;

    explicit SteppedWork(std::function<void(const Pause&)> work) : work_(std::move(work)) {}
    ~SteppedWork();
    SteppedWork(const SteppedWork&) = delete;
    SteppedWork& operator=(const SteppedWork&) = delete;
    SteppedWork(SteppedWork&&) = delete;
    SteppedWork& operator=(SteppedWork&&) = delete;

    /// Runs to the next pause or the end, and throws what the work throws.
    void advance();

private:
    void pause();
    void run();

    std::function<void(const Pause&)> work_;
    std::mutex mutex_;
    std::condition_variable changed_;
    bool isRunning_ = false;
    bool hasEnded_ = false;
    bool isAbandoned_ = false;
    std::exception_ptr failure_;
    std::jthread thread_; // last, so that it is joined first
};

} // namespace evoscope
