#include "core/experiment/running/theory_follower.h"

#include "core/platform/system.h"

namespace evoscope {

TheoryFollower::TheoryFollower(const Setup& setup)
    : setup_(setup), tracks_(TheoryTrack::allOf(setup)), readings_(tracks_.size()) {
    startThreads(true);
}

void TheoryFollower::startThreads(bool giveWay) {
    const auto start = [&](std::function<void(const std::stop_token&)> work) {
        threads_.emplace_back([this, giveWay, work = std::move(work)](const std::stop_token& stop) {
            if (giveWay) {
                platform::lowerThreadPriority();
            }
            try {
                work(stop);
            } catch (const Cancelled&) {
                return;
            } catch (const std::exception&) {
                const std::scoped_lock lock(mutex_);
                failure_ = std::current_exception();
            }
            changed_.notify_all();
        });
    };
    if (setup_.theory.runningTimes && !runningTimes_) {
        start(std::bind_front(&TheoryFollower::findRunningTimes, this));
    }
    for (std::size_t track = 0; track < tracks_.size(); ++track) {
        start(std::bind_front(&TheoryFollower::follow, this, track));
    }
}

void TheoryFollower::follow(std::size_t track, const std::stop_token& stop) {
    std::deque<TheoryTrack::Reading>& readings = readings_[track];
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [&] { return readings.size() < requests_.size(); })) {
        const Request request = requests_[readings.size()];
        lock.unlock();
        throwIfStopped(stop);
        TheoryTrack::Reading reading;
        if (!request.presenceOnly || tracks_[track].isOfBand()) {
            reading = tracks_[track].read(request.iteration, stop);
            reading.shares = request.presenceOnly ? nullptr : reading.shares;
        }
        lock.lock();
        readings.push_back(std::move(reading));
        if (readings.size() == requests_.size()) {
            changed_.notify_all();
        }
    }
}

void TheoryFollower::findRunningTimes(const std::stop_token& stop) {
    auto times = std::make_shared<const std::vector<RunningTime>>(runningTimesOf(setup_, stop));
    const std::scoped_lock lock(mutex_);
    runningTimes_ = std::move(times);
}

void TheoryFollower::request(const std::vector<Request>& requests) {
    const bool keepsBest = setup_.theory.population && setup_.theory.population->keepsBest();
    const std::scoped_lock lock(mutex_);
    std::ranges::copy_if(requests, std::back_inserter(requests_), [&](const Request& request) {
        return !tracks_.empty() && (keepsBest || !request.presenceOnly);
    });
    changed_.notify_all();
}

void TheoryFollower::fillIn(Frames& frames) {
    const std::scoped_lock lock(mutex_);
    if (failure_) {
        std::rethrow_exception(failure_);
    }
    const auto isBehind = [](const auto& readings) { return readings.empty(); };
    for (; !requests_.empty() && std::ranges::none_of(readings_, isBehind); requests_.pop_front()) {
        std::shared_ptr<const Frame>& place = frames[requests_.front().frame];
        Frame frame = *place;
        for (std::size_t track = 0; track < tracks_.size(); ++track) {
            const TheoryTrack::Reading& reading = readings_[track].front();
            tracks_[track].write(reading, frame);
            if (reading.beyondReach && tracks_[track].isOfBand()) {
                std::int64_t& until = tracks_[track].isChain() ? chainUntil_ : bandUntil_;
                until = std::min(until, lastFilled_);
            }
            readings_[track].pop_front();
        }
        lastFilled_ = frame.iteration;
        place = std::make_shared<const Frame>(std::move(frame));
    }
}

void TheoryFollower::describe(Snapshot& snapshot) const {
    snapshot.bandUntil = bandUntil_;
    snapshot.chainUntil = chainUntil_;
    const std::scoped_lock lock(mutex_);
    snapshot.runningTimes = runningTimes_;
    snapshot.theoryPending = !requests_.empty() || !isComputed();
}

bool TheoryFollower::isComputed() const {
    return (runningTimes_ || !setup_.theory.runningTimes) &&
           std::ranges::all_of(readings_, [this](const auto& own) { return own.size() == requests_.size(); });
}

bool TheoryFollower::isPending() const {
    const std::scoped_lock lock(mutex_);
    return !requests_.empty() || !isComputed();
}

void TheoryFollower::wait(double seconds) const {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, std::chrono::duration<double>(seconds),
                      [this] { return failure_ || isComputed(); });
}

void TheoryFollower::hurry() {
    cancel();
    startThreads(false);
}

void TheoryFollower::cancel() {
    for (std::jthread& thread : threads_) {
        thread.request_stop();
    }
    threads_.clear();
}

} // namespace evoscope
