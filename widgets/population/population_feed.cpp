#include "widgets/population/population_feed.h"

#include "core/search/bits/bit_landscape.h"

namespace evoscope {

void PopulationFeed::want(const std::shared_ptr<const Snapshot>& snapshot, int run, std::int64_t iteration) {
    if (about_.get() != &snapshot->about() || run != run_) {
        forget();
        about_ = snapshot->sharedProtocol();
        run_ = run;
        // It is one of the usual panes, so a long run of small individuals must not cost much memory.
        const BitLandscape* bits = about_->instance.instance->landscape();
        const bool isSmall = bits != nullptr && bits->length() <= 256;
        watch_ = std::make_shared<PopulationWatch>(run, isSmall ? 32e6 : 128e6);
    }
    const RunResult& original = snapshot->runs[run];
    wanted_ = {std::min(iteration, original.iterations),
               iteration >= original.iterations && original.stopReason != StopReason::None};
    if (job_.isBusy() || isThere() || !fault_.isEmpty()) {
        return;
    }
    job_.start(
        [this, snapshot, watch = watch_, goal = wanted_](const std::stop_token& stop,
                                                         const BackgroundJob::Deliver& deliver) {
            constexpr double frameSeconds = 0.03;
            deliver([this, goal, view = watch->look(*snapshot, goal.first, frameSeconds, stop)] {
                view_ = view;
                delivered_ = goal;
                changed_();
            });
        },
        [this](const std::exception& exception) {
            fault_ = messageOf(exception);
            changed_();
        });
}

void PopulationFeed::forget() {
    job_.cancel();
    about_.reset();
    watch_.reset();
    view_ = {};
    fault_.clear();
}

} // namespace evoscope
