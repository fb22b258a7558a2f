#include "core/problems/script/lua/alarm.h"

#ifdef __linux__

#include "core/base/error.h"

#include <csignal>
#include <ctime>
#include <unistd.h>

namespace evoscope {
namespace {

/// Nothing else in the program uses it, and by default it is ignored.
constexpr int threadAlarmSignal = SIGURG;

class ThreadAlarm {
public:
    explicit ThreadAlarm(void (*handler)(int)) {
        struct sigaction action = {};
        action.sa_handler = handler;
        action.sa_flags = SA_RESTART;
        sigemptyset(&action.sa_mask);
        sigset_t own;
        sigemptyset(&own);
        sigaddset(&own, threadAlarmSignal);
        sigevent event{};
        event.sigev_notify = SIGEV_THREAD_ID;
        event.sigev_signo = threadAlarmSignal;
        event._sigev_un._tid = gettid();
        const timespec period{.tv_sec = 0, .tv_nsec = static_cast<long>(alarmSeconds * 1e9)};
        const itimerspec schedule{.it_interval = period, .it_value = period};
        if (sigaction(threadAlarmSignal, &action, nullptr) != 0 ||
            pthread_sigmask(SIG_UNBLOCK, &own, nullptr) != 0 ||
            timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &timer_) != 0 ||
            timer_settime(timer_, 0, &schedule, nullptr) != 0) {
            throw Error(QStringLiteral("timer_create failed"));
        }
    }
    ~ThreadAlarm() { timer_delete(timer_); }
    ThreadAlarm(const ThreadAlarm&) = delete;
    ThreadAlarm& operator=(const ThreadAlarm&) = delete;
    ThreadAlarm(ThreadAlarm&&) = delete;
    ThreadAlarm& operator=(ThreadAlarm&&) = delete;

private:
    timer_t timer_ = nullptr;
};

} // namespace

void armAlarm(void (*handler)(int)) {
    thread_local const ThreadAlarm alarm(handler);
}

} // namespace evoscope

#endif
