#pragma once

#include <QObject>

#include <atomic>
#include <exception>
#include <functional>
#include <memory>
#include <thread>

namespace evoscope {

/// Does one job at a time on a worker thread. A new job cancels the one before, whose results are dropped.
class BackgroundJob final : public QObject {
public:
    /// Tells whether some jobs have work or reports still to come.
    class Group {
    public:
        /// The jobs that `make` constructs belong to the group.
        void collect(const std::function<void()>& make) const;
        bool isAtWork() const { return *count_ > 0; }

    private:
        std::shared_ptr<std::atomic<int>> count_ = std::make_shared<std::atomic<int>>(0);
    };

    /// Has a function called on the thread of the BackgroundJob, unless the job has been replaced by then.
    using Deliver = std::function<void(std::function<void()>)>;
    using Work = std::function<void(const std::stop_token&, const Deliver&)>;

    /// `onFailure` gets what `work` throws, other than Cancelled, on this object's thread.
    void start(Work work, std::function<void(const std::exception&)> onFailure);
    void cancel();
    /// From start() until the first delivery or failure.
    bool isBusy() const { return busy_; }

    /// Whether any job of the program has work or reports still to come.
    static bool anyAtWork();

private:
    void deliver(int job, std::function<void()> report);

    /// Of the group that is collecting jobs, or null.
    static std::shared_ptr<std::atomic<int>>& collector();
    /// Counts as unfinished while it lives.
    std::shared_ptr<void> workToken() const;

    std::shared_ptr<std::atomic<int>> group_ = collector();
    int job_ = 0;
    bool busy_ = false;
    std::jthread thread_;
};

} // namespace evoscope
