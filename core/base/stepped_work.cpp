#include "core/base/stepped_work.h"

#include "core/base/error.h"

#include <utility>

namespace evoscope {

SteppedWork::~SteppedWork() {
    const std::scoped_lock lock(mutex_);
    isAbandoned_ = true;
    changed_.notify_all();
}

void SteppedWork::advance() {
    std::unique_lock lock(mutex_);
    isRunning_ = true;
    if (!thread_.joinable()) {
        thread_ = std::jthread(std::bind_front(&SteppedWork::run, this));
    }
    changed_.notify_all();
    changed_.wait(lock, [this] { return !isRunning_ || hasEnded_; });
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void SteppedWork::pause() {
    std::unique_lock lock(mutex_);
    isRunning_ = false;
    changed_.notify_all();
    changed_.wait(lock, [this] { return isRunning_ || isAbandoned_; });
    if (isAbandoned_) {
        throw Cancelled();
    }
}

void SteppedWork::run() {
    std::exception_ptr failure;
    try {
        work_([this] { pause(); });
    } catch (...) {
        failure = std::current_exception();
    }
    const std::scoped_lock lock(mutex_);
    failure_ = std::move(failure);
    hasEnded_ = true;
    changed_.notify_all();
}

} // namespace evoscope
