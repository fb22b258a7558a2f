#pragma once

#include "core/experiment/running/run.h"
#include "core/search/lineage/pedigree.h"

namespace evoscope {

/// One run of an experiment, repeated from its seed with a pedigree. So watching a population costs the
/// experiment itself nothing.
class Replay {
public:
    /// `run` counts the snapshot's runs from 0. Throws Error if it cannot be repeated, and Cancelled.
    Replay(const Snapshot& snapshot, int run, const std::stop_token& stop);

    /// Does the next iteration. `original` is what the run has done so far, which is at least as much. The
    /// last iteration of a run that has ended takes in what it did of the one after. Throws as the
    /// constructor does.
    void advance(const RunResult& original);
    /// Whether advance() can add to what there is.
    bool isBehind(const RunResult& original) const {
        return iteration_ < original.iterations || (original.stopReason != StopReason::None && !ended_);
    }

    /// -1 at first.
    std::int64_t iteration() const { return iteration_; }
    const Births& members() const { return pedigree_.members(); }
    /// Those born in the last call of advance().
    const Births& children() const { return children_; }
    const GeneLayout& layout() const { return setup_->plan.genes; }

private:
    void finish(const RunResult& original);
    void playUntil(std::int64_t iteration);

    std::shared_ptr<const Setup> setup_;
    Pedigree pedigree_;
    Run run_;
    std::int64_t iteration_ = -1;
    Births children_;
    bool ended_ = false;
};

} // namespace evoscope
