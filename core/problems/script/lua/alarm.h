#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <mutex>

namespace evoscope {

/// The time between two rings of an alarm.
inline constexpr double alarmSeconds = 0.02;

/// Rings, on a thread that all alarms share, while one piece of work goes on for more than two periods. Quick
/// work pays two plain stores for that. Internal.
class Alarm {
public:
    explicit Alarm(std::function<void()> ring);
    ~Alarm();
    Alarm(const Alarm&) = delete;
    Alarm& operator=(const Alarm&) = delete;
    Alarm(Alarm&&) = delete;
    Alarm& operator=(Alarm&&) = delete;

    // For the thread that works.
    void beginWork();
    void endWork() { turns_.store(turns_.load(std::memory_order_relaxed) + 1, std::memory_order_relaxed); }
    /// Keeps it from ringing while the lock lives. The lock is empty if no ring is near: an alarm says so a
    /// whole period before its first.
    std::unique_lock<std::mutex> hold() {
        return isNear_.load(std::memory_order_relaxed) ? std::unique_lock(ringing_)
                                                       : std::unique_lock<std::mutex>();
    }

private:
    class Clock;

    /// Whether there has been any work since the last tick.
    bool tick();

    std::function<void()> ring_;
    /// Counts beginnings and ends, so it is odd during work.
    std::atomic<std::uint64_t> turns_ = 0;
    std::uint64_t turnsAtTick_ = 0;
    std::atomic<bool> isNear_ = false;
    std::mutex ringing_;
    Clock& clock_;
};

/// On Linux only, and unused by Evoscope: from now on, `handler` interrupts the calling thread as a signal
/// handler, after each alarmSeconds that it computes.
void armAlarm(void (*handler)(int));

} // namespace evoscope
