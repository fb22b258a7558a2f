#include "app/window/step_runs.h"

#include <algorithm>

namespace evoscope {

void StepRuns::want(std::vector<StepWork> works) {
    wanted_ = std::move(works);
    runNext();
}

const StepRuns::Outcome* StepRuns::find(const StepWork& work) const {
    const auto found = std::ranges::find(outcomes_, work, &Outcome::work);
    return found != outcomes_.end() ? &*found : nullptr;
}

void StepRuns::runNext() {
    const auto next = std::ranges::find_if(
        wanted_, [this](const StepWork& work) { return !work.isEmpty() && find(work) == nullptr; });
    if (next == wanted_.end() || running_ == *next) {
        return;
    }
    running_ = *next;
    job_.start(
        [this, work = *next](const std::stop_token& stop, const BackgroundJob::Deliver& deliver) {
            deliver([this, outcome = Outcome{work, work.run(material_, stop)}] { keep(outcome); });
        },
        [this, work = *next](const std::exception& exception) { keep({work, {}, messageOf(exception)}); });
}

void StepRuns::keep(Outcome outcome) {
    constexpr std::size_t mostKept = 8;
    running_.reset();
    if (outcomes_.size() >= mostKept) {
        outcomes_.erase(std::ranges::find_if(
            outcomes_, [this](const Outcome& old) { return std::ranges::count(wanted_, old.work) == 0; }));
    }
    outcomes_.push_back(std::move(outcome));
    runNext();
    ready_();
}

} // namespace evoscope
