#include "core/experiment/running/runner.h"

#include "core/experiment/running/execution.h"
#include "core/platform/system.h"

#include <QElapsedTimer>
#include <QThread>

namespace evoscope {
namespace {

double secondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) * 1e-9;
}

} // namespace

Runner::Runner(Experiment experiment, const RunnerOptions& options) : options_(options) {
    throttle_.setPaused(options.startPaused);
    throttle_.setPace(options.pace);
    thread_ = std::jthread(
        [this, experiment = std::move(experiment)](const std::stop_token& stop) { work(experiment, stop); });
}

std::shared_ptr<const Snapshot> Runner::snapshot() const {
    const std::scoped_lock lock(mutex_);
    return snapshot_;
}

std::shared_ptr<const Snapshot> Runner::wait(double seconds) const {
    std::unique_lock lock(mutex_);
    const auto isOver = [this] { return snapshot_->isOver(); };
    if (std::isinf(seconds)) {
        over_.wait(lock, isOver);
    } else {
        over_.wait_for(lock, std::chrono::duration<double>(seconds), isOver);
    }
    return snapshot_;
}

void Runner::work(const Experiment& experiment, const std::stop_token& stop) {
    if (options_.yields) {
        platform::easeThreadPriority();
    }
    try {
        const Task preparing{
            stop, [this](double done) { publish({.progress = done}, Snapshot::Phase::Preparing); }};
        Execution execution(prepare(experiment, options_.theory, preparing),
                            options_.threads > 0 ? options_.threads : QThread::idealThreadCount(), stop,
                            options_.recording);
        playRounds(execution, stop);
        execution.finish([&] { publish(execution.snapshot(), Snapshot::Phase::Running); });
        Snapshot last = execution.lastSnapshot();
        const bool cutShort = std::ssize(last.runs) < last.setup->limits.runs ||
                              std::ranges::count(last.runs, StopReason::User, &RunResult::stopReason) > 0;
        const Snapshot::Phase ended = cutShort ? Snapshot::Phase::Stopped : Snapshot::Phase::Finished;
        last.failure = execution.failure();
        publish(std::move(last), execution.failure() ? Snapshot::Phase::Failed : ended);
    } catch (const Cancelled&) {
        publish(*snapshot(), Snapshot::Phase::Stopped);
    } catch (const std::exception&) {
        Snapshot last = *snapshot();
        last.failure = std::current_exception();
        publish(std::move(last), Snapshot::Phase::Failed);
    }
}

void Runner::playRounds(Execution& execution, const std::stop_token& stop) {
    execution.advance(0);
    publish(execution.snapshot(), Snapshot::Phase::Running);
    QElapsedTimer sincePublished;
    sincePublished.start();
    std::int64_t stride = 1; // the iterations that fill about one refresh period
    while (!execution.allRunsEnded() && !execution.failure() && !stop.stop_requested()) {
        const std::int64_t allowed = throttle_.allowance();
        // Time that the pace leaves over goes to the theory.
        const bool idle = allowed == 0 && execution.awaitTheory(0.01);
        if (idle || secondsOf(sincePublished) >= options_.refreshSeconds / 2) {
            const bool paused = allowed == 0 && throttle_.holdsWorker();
            publish(execution.snapshot(), paused ? Snapshot::Phase::Paused : Snapshot::Phase::Running);
            sincePublished.restart();
        }
        if (idle) {
            throttle_.wait(stop);
        }
        if (allowed == 0) {
            continue;
        }
        QElapsedTimer round;
        round.start();
        const std::int64_t from = execution.iteration();
        execution.advance(from + std::min(stride, allowed));
        const std::int64_t done = execution.iteration() - from;
        throttle_.spend(done);
        const double growth = std::min(options_.refreshSeconds / std::max(secondsOf(round), 1e-9), 4.0);
        stride = std::max<std::int64_t>(std::llround(static_cast<double>(done) * growth), 1);
    }
}

void Runner::publish(Snapshot snapshot, Snapshot::Phase phase) {
    snapshot.phase = phase;
    auto published = std::make_shared<const Snapshot>(std::move(snapshot));
    const std::scoped_lock lock(mutex_);
    snapshot_.swap(published);
    if (snapshot_->isOver()) {
        over_.notify_all();
    }
}

std::shared_ptr<const Snapshot> runToEnd(Experiment experiment, const RunnerOptions& options) {
    return runToEnd(std::move(experiment), options, {});
}

std::shared_ptr<const Snapshot> runToEnd(Experiment experiment, const RunnerOptions& options,
                                         const std::stop_token& stop) {
    Runner runner(std::move(experiment), options);
    const std::stop_callback passOn(stop, [&runner] { runner.stop(); });
    std::shared_ptr<const Snapshot> last = runner.wait();
    throwIfStopped(stop);
    if (last->failure) {
        std::rethrow_exception(last->failure);
    }
    return last;
}

} // namespace evoscope
