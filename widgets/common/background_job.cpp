#include "widgets/common/background_job.h"

#include "core/base/error.h"

#include <QScopedValueRollback>

#include <atomic>

namespace evoscope {

namespace {

std::atomic<int>& unfinishedJobs() {
    static std::atomic<int> count = 0;
    return count;
}

} // namespace

std::shared_ptr<std::atomic<int>>& BackgroundJob::collector() {
    thread_local std::shared_ptr<std::atomic<int>> count;
    return count;
}

void BackgroundJob::Group::collect(const std::function<void()>& make) const {
    const QScopedValueRollback collecting(collector(), count_);
    make();
}

std::shared_ptr<void> BackgroundJob::workToken() const {
    const auto count = [group = group_](int change) {
        unfinishedJobs() += change;
        if (group) {
            *group += change;
        }
    };
    count(1);
    return {nullptr, [count](void*) { count(-1); }};
}

bool BackgroundJob::anyAtWork() {
    return unfinishedJobs() > 0;
}

void BackgroundJob::start(Work work, std::function<void(const std::exception&)> onFailure) {
    cancel();
    busy_ = true;
    thread_ = std::jthread([this, work = std::move(work), onFailure = std::move(onFailure), job = job_,
                            token = workToken(),
                            previous = std::move(thread_)](const std::stop_token& stop) mutable {
        const std::shared_ptr<void> working = std::move(token);
        previous = {}; // waits here for the old job to notice its stop, so that the window does not have to
        try {
            work(stop, std::bind_front(&BackgroundJob::deliver, this, job));
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception&) {
            deliver(job, [onFailure, failure = std::current_exception()] {
                try {
                    std::rethrow_exception(failure);
                } catch (const std::exception& exception) {
                    onFailure(exception);
                }
            });
        }
    });
}

void BackgroundJob::cancel() {
    thread_.request_stop();
    ++job_;
    busy_ = false;
}

void BackgroundJob::deliver(int job, std::function<void()> report) {
    QMetaObject::invokeMethod(
        this,
        [this, job, report = std::move(report), token = workToken()] {
            if (job == job_) {
                busy_ = false;
                report();
            }
        },
        Qt::QueuedConnection);
}

} // namespace evoscope
