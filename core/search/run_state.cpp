#include "core/search/run_state.h"

#include "core/search/solution.h"

#include <algorithm>

namespace evoscope {

RunState::RunState(std::uint64_t seed, std::int64_t evaluationLimit, double timeLimit, std::stop_token stop,
                   int threads)
    : random_(seed),
      evaluationLimit_(evaluationLimit),
      timeLimit_(timeLimit),
      stop_(std::move(stop)),
      threads_(threads) {}

const Solution* RunState::nextKnown(std::size_t& taken) const {
    return known_ != nullptr && taken < known_->size() ? &(*known_)[taken++] : nullptr;
}

void RunState::setLimits(std::int64_t evaluationLimit, double timeLimit) {
    evaluationLimit_ = evaluationLimit;
    timeLimit_ = timeLimit;
    nextCheck_ = std::clamp<std::int64_t>(evaluationLimit, 1, nextCheck_);
}

void RunState::poll() const {
    if (evaluations_ == 0) {
        return;
    }
    if (stop_.stop_requested()) {
        throw RunInterrupted(StopReason::User);
    }
    if (seconds() >= timeLimit_) {
        throw RunInterrupted(StopReason::Time);
    }
}

void RunState::pollEvaluation() {
    if (stop_.stop_requested() || (evaluations_ > 1 && seconds() >= timeLimit_)) {
        evaluations_ = std::max<std::int64_t>(evaluations_ - 1, 0);
        throw RunInterrupted(stop_.stop_requested() ? StopReason::User : StopReason::Time);
    }
}

void RunState::countEvaluations(std::int64_t count) {
    poll();
    if (count > evaluationLimit_ - evaluations_) {
        throw RunInterrupted(StopReason::Evaluations);
    }
    evaluations_ += count;
}

void RunState::checkLimits() {
    if (evaluationsSpent()) {
        throw RunInterrupted(StopReason::Evaluations);
    }
    poll();
    // Reading the clock costs as much as a cheap evaluation, so do it only a few times a millisecond.
    constexpr double wantedSeconds = 2e-4;
    constexpr std::int64_t longestInterval = 256;
    const double now = seconds();
    checkInterval_ = now - lastCheck_ < wantedSeconds ? std::min(2 * checkInterval_, longestInterval) : 1;
    lastCheck_ = now;
    nextCheck_ = std::min(evaluations_ + checkInterval_, evaluationLimit_);
}

bool RunState::noteImprovement(double fitness) {
    bestSinceRestart_ = fitness;
    if (fitness <= best_) {
        return false;
    }
    best_ = fitness;
    evaluationsToBest_ = evaluations_;
    secondsToBest_ = seconds();
    if (const std::size_t count = improvements_.size();
        count > 1000 && evaluations_ - improvements_[count - 2].evaluations <= evaluations_ / 1000) {
        improvements_.pop_back();
    }
    improvements_.push_back({.evaluations = evaluations_, .seconds = secondsToBest_, .fitness = fitness});
    return true;
}

void RunState::resumeClock() {
    resumedAt_ = Clock::now();
    clockRunning_ = true;
}

void RunState::pauseClock() {
    secondsBefore_ = seconds();
    clockRunning_ = false;
}

double RunState::seconds() const {
    return secondsBefore_ +
           (clockRunning_ ? std::chrono::duration<double>(Clock::now() - resumedAt_).count() : 0);
}

} // namespace evoscope
