#include "core/experiment/running/execution.h"

#include "core/problems/script/script_error.h"

#include <algorithm>
#include <chrono>

namespace evoscope {

Execution::Execution(std::shared_ptr<const Setup> setup, int threads, const std::stop_token& stop,
                     Recording recording)
    : setup_(std::move(setup)),
      stop_(stop),
      recording_(std::move(recording)),
      theory_(*setup_),
      arrivals_(setup_->levels.count()),
      grid_(setup_->levels.count()),
      pool_(std::min(threads, setup_->limits.runs)),
      recorder_(*setup_, pool_.size(), recording_) {
    failures_.resize(setup_->limits.runs);
    for (int index = 0; index < setup_->limits.runs; ++index) {
        runs_.push_back(std::make_unique<Run>(
            *setup_, index, stop, std::max(threads / setup_->limits.runs, 1),
            index < std::ssize(recording_.ends) ? std::optional(recording_.ends[index]) : std::nullopt));
        if (recording_.full) {
            runs_.back()->keepRanking();
        }
    }
}

void Execution::advance(std::int64_t horizon) {
    horizon = std::min(horizon, setup_->limits.iterations);
    std::vector<std::int64_t> recorded;
    for (std::int64_t next = grid_.after(iteration_); next <= horizon; next = grid_.after(next)) {
        recorded.push_back(next);
        if (std::ssize(recorded) == recorder_.capacity()) {
            horizon = next;
        }
    }
    playRound(recorded, horizon);
    iteration_ = std::min(horizon, farthestIteration());
}

std::exception_ptr Execution::failure() const {
    const auto first =
        std::ranges::find_if(failures_, [](const std::exception_ptr& own) { return own != nullptr; });
    return first != failures_.end() ? *first : nullptr;
}

bool Execution::allRunsEnded() const {
    return std::ranges::all_of(runs_, &Run::hasEnded);
}

bool Execution::awaitTheory(double seconds) {
    theory_.wait(seconds);
    theory_.fillIn(frames_);
    return !theory_.isPending();
}

void Execution::finish(const std::function<void()>& whileWaiting) {
    pool_.forEach(static_cast<int>(runs_.size()), [this](int index, int) { runs_[index]->stop(); });
    // The last frame has each run's final record, which may be off the grid or from an iteration that was cut
    // off.
    const std::int64_t last = std::max<std::int64_t>(farthestIteration(), 0);
    if (last <= lastWholeIteration()) {
        if (!frames_.empty() && frames_.back()->iteration == last) {
            frames_.pop_back();
        }
        playRound({last}, last);
    }
    theory_.hurry();
    while (!awaitTheory(0.05) && !stop_.stop_requested()) {
        if (whileWaiting) {
            whileWaiting();
        }
    }
    theory_.cancel();
}

void Execution::playRound(const std::vector<std::int64_t>& recorded, std::int64_t horizon) {
    const auto begun = std::chrono::steady_clock::now();
    recorder_.begin(static_cast<int>(recorded.size()));
    pool_.forEach(static_cast<int>(runs_.size()),
                  [&](int index, int worker) { playRun(index, recorded, horizon, worker); });
    commitFrames(recorded);
    seconds_ += std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
}

void Execution::playRun(int index, const std::vector<std::int64_t>& recorded, std::int64_t horizon,
                        int worker) {
    Run& run = *runs_[index];
    const auto advanceTo = [&](std::int64_t iteration) {
        try {
            run.advanceTo(iteration);
        } catch (const ScriptError&) {
            failures_[index] = run.hasEnded() ? std::current_exception() : throw;
        }
    };
    for (int row = 0; row < std::ssize(recorded); ++row) {
        advanceTo(recorded[row]);
        if (!run.hasBegun()) {
            return;
        }
        recorder_.record(row, index, run, worker);
    }
    advanceTo(horizon);
}

void Execution::commitFrames(const std::vector<std::int64_t>& recorded) {
    std::int64_t uncutUntil = unlimited; // by anything but the target
    for (const auto& run : runs_) {
        undisturbedUntil_ = std::min(undisturbedUntil_, run->undisturbedUntil());
        if (run->stopReason() != StopReason::Target || run->undisturbedUntil() < run->iteration()) {
            uncutUntil = std::min(uncutUntil, run->undisturbedUntil());
        }
        run->reportArrivals(arrivals_);
    }
    const std::int64_t last = std::min(std::max<std::int64_t>(farthestIteration(), 0), lastWholeIteration());
    std::vector<TheoryFollower::Request> requests;
    for (int row = 0; row < std::ssize(recorded) && recorded[row] <= last; ++row) {
        frames_.push_back(std::make_shared<const Frame>(recorder_.frame(row, recorded[row])));
        if (recorded[row] <= uncutUntil) {
            requests.push_back({.frame = frames_.size() - 1,
                                .iteration = recorded[row],
                                .presenceOnly = recorded[row] > undisturbedUntil_});
        }
    }
    theory_.request(requests);
    theory_.fillIn(frames_);
}

std::int64_t Execution::farthestIteration() const {
    return (*std::ranges::max_element(runs_, {}, &Run::iteration))->iteration();
}

std::int64_t Execution::lastWholeIteration() const {
    std::int64_t last = unlimited;
    for (const auto& run : runs_) {
        last = run->stopReason() == StopReason::User ? std::min(last, run->iteration()) : last;
    }
    return last;
}

Snapshot Execution::snapshot() const {
    Snapshot snapshot{.setup = setup_,
                      .frames = frames_,
                      .iteration = std::max<std::int64_t>(iteration_, 0),
                      .undisturbedUntil = undisturbedUntil_,
                      .progress = 0,
                      .seconds = seconds_,
                      .arrivals = arrivals_.byLevel(),
                      .pinned = recording_.pinned};
    theory_.describe(snapshot);
    for (const auto& run : runs_) {
        snapshot.progress += run->progress() / static_cast<double>(runs_.size());
        if (run->hasBegun()) {
            snapshot.runs.push_back(run->result());
        }
    }
    return snapshot;
}

Snapshot Execution::lastSnapshot() const {
    Snapshot last = snapshot();
    auto result = last.runs.begin();
    for (const auto& run : runs_) {
        if (recording_.full && run->hasBegun()) {
            *result++ = run->resultWithCurve();
        }
    }
    return last;
}

} // namespace evoscope
