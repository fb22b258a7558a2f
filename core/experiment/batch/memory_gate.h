#pragma once

#include "core/base/error.h"

#include <condition_variable>
#include <memory>
#include <mutex>

namespace evoscope {

/// Holds threads back so that their runs together stay within some memory. One run may always go.
class MemoryGate {
public:
    explicit MemoryGate(double mostBytes) : mostBytes_(mostBytes) {}

    /// Waits for room, which is taken for as long as the result lives. Throws Cancelled.
    std::shared_ptr<void> take(double bytes, const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        freed_.wait(lock, stop, [&] { return holders_ == 0 || taken_ + bytes <= mostBytes_; });
        throwIfStopped(stop);
        taken_ += bytes;
        ++holders_;
        return {nullptr, [this, bytes](void*) {
                    const std::scoped_lock own(mutex_);
                    taken_ -= bytes;
                    --holders_;
                    freed_.notify_all();
                }};
    }

private:
    double mostBytes_;
    std::mutex mutex_;
    std::condition_variable_any freed_;
    double taken_ = 0;
    int holders_ = 0;
};

} // namespace evoscope
