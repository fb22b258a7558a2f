#pragma once

#include "core/experiment/population/population_watch.h"
#include "widgets/common/background_job.h"

namespace evoscope {

/// Replays a run on a worker thread, a slice of time at a go, towards the iteration that is wanted.
class PopulationFeed {
public:
    /// `changed` is called when there is more to show, and asks for the next slice by calling want() again.
    explicit PopulationFeed(std::function<void()> changed) : changed_(std::move(changed)) {}

    /// `run` counts from 0.
    void want(const std::shared_ptr<const Snapshot>& snapshot, int run, std::int64_t iteration);
    /// Frees what it has recorded.
    void forget();

    /// Without a generation at first.
    const PopulationView& view() const { return view_; }
    /// Whether the view is of the iteration last wanted.
    bool isThere() const { return view_.complete && delivered_ == wanted_; }
    /// Why the run cannot be shown, or empty.
    const QString& fault() const { return fault_; }

private:
    /// An iteration, and whether the run is known to end there.
    using Goal = std::pair<std::int64_t, bool>;

    std::function<void()> changed_;
    std::shared_ptr<const Protocol> about_;
    int run_ = 0;
    std::shared_ptr<PopulationWatch> watch_;
    Goal wanted_;
    Goal delivered_;
    PopulationView view_;
    QString fault_;
    BackgroundJob job_;
};

} // namespace evoscope
