#include "core/problems/script/lua/alarm.h"

#include <condition_variable>
#include <thread>
#include <utility>
#include <vector>

namespace evoscope {

/// Ticks all alarms, and dozes while none of them has work.
class Alarm::Clock {
public:
    /// Never destroyed, since threads may keep their alarms until the program ends.
    static Clock& shared() {
        static auto* const clock = new Clock;
        return *clock;
    }

    void add(Alarm* alarm) {
        const std::scoped_lock lock(mutex_);
        alarms_.push_back(alarm);
    }

    void remove(Alarm* alarm) {
        const std::scoped_lock lock(mutex_);
        std::erase(alarms_, alarm);
    }

    void wake() {
        if (dozes_.load(std::memory_order_relaxed)) {
            const std::scoped_lock lock(mutex_);
            dozes_ = false;
            woken_.notify_one();
        }
    }

private:
    Clock() {
        std::thread([this] { keepTicking(); }).detach();
    }

    [[noreturn]] void keepTicking() {
        for (;;) {
            std::this_thread::sleep_for(std::chrono::duration<double>(alarmSeconds));
            std::unique_lock lock(mutex_);
            bool isBusy = false;
            for (Alarm* alarm : alarms_) {
                isBusy = alarm->tick() || isBusy;
            }
            // Work that begins just as the clock nods off does not wake it, so it looks once more first.
            if (const bool wasDozing = dozes_.exchange(!isBusy); wasDozing && !isBusy) {
                woken_.wait(lock, [this] { return !dozes_; });
            }
        }
    }

    std::mutex mutex_;
    std::condition_variable woken_;
    std::vector<Alarm*> alarms_;
    std::atomic<bool> dozes_ = false;
};

Alarm::Alarm(std::function<void()> ring) : ring_(std::move(ring)), clock_(Clock::shared()) {
    clock_.add(this);
}

Alarm::~Alarm() {
    clock_.remove(this);
}

void Alarm::beginWork() {
    // A ring must see all that was set up before the work.
    turns_.store(turns_.load(std::memory_order_relaxed) + 1, std::memory_order_release);
    clock_.wake();
}

bool Alarm::tick() {
    const std::uint64_t turns = turns_.load(std::memory_order_acquire);
    const bool hasTurned = std::exchange(turnsAtTick_, turns) != turns;
    const bool isLongWork = !hasTurned && turns % 2 == 1;
    if (const bool wasNear = isNear_.exchange(isLongWork); wasNear && isLongWork) {
        const std::scoped_lock lock(ringing_);
        ring_();
    }
    return hasTurned || isLongWork;
}

} // namespace evoscope
