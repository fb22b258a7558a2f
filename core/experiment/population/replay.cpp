#include "core/experiment/population/replay.h"

#include "core/base/tr.h"
#include "core/experiment/results/repetition.h"
#include "core/experiment/setup/revisions.h"

namespace evoscope {
namespace {

[[noreturn]] void refuseOtherRun() {
    throw Error(Tr::tr("The seed no longer gives the same run, so its population cannot be shown. Run the "
                       "experiment again."));
}

std::shared_ptr<const Setup> setupToReplay(const Snapshot& snapshot, const std::stop_token& stop) {
    const Protocol& about = snapshot.about();
    if (about.revision != revisionOf(about.instance, about.algorithm->id)) {
        refuseOtherRun();
    }
    std::shared_ptr<const Setup> setup =
        snapshot.setup ? snapshot.setup
                       : prepare(experimentToRepeat(about), TheoryScope::None, Task{.stop = stop});
    if (setup->plan.genes.form == GeneLayout::Form::None) {
        throw Error(Tr::tr("This algorithm has no population."));
    }
    return setup;
}

/// A snapshot leaves out the runs that never began.
int indexOfRun(const Snapshot& snapshot, int run) {
    const RunLimits& limits = snapshot.about().limits;
    for (int index = run; index < limits.runs; ++index) {
        if (seedOfRun(limits.seed, index) == snapshot.runs.at(run).seed) {
            return index;
        }
    }
    refuseOtherRun();
}

/// The original alone tells where a replay ends.
constexpr RunEnd noEnd{.iterations = unlimited, .evaluations = unlimited, .seconds = infinity};

} // namespace

Replay::Replay(const Snapshot& snapshot, int run, const std::stop_token& stop)
    : setup_(setupToReplay(snapshot, stop)), run_(*setup_, indexOfRun(snapshot, run), stop, 1, noEnd) {
    run_.watch(pedigree_);
}

void Replay::advance(const RunResult& original) {
    const bool hasEnded = original.stopReason != StopReason::None;
    children_.clear();
    if (hasEnded) {
        run_.limit(original.evaluations, infinity);
    }
    if (iteration_ < original.iterations) {
        playUntil(++iteration_);
        children_ = pedigree_.children();
        // A run may be cut off while it makes its first population.
        if (run_.iteration() < iteration_ && original.iterations > 0) {
            refuseOtherRun();
        }
    }
    if (hasEnded && iteration_ == original.iterations) {
        finish(original);
    }
}

void Replay::finish(const RunResult& original) {
    if (!run_.hasEnded() && run_.state().evaluations() < original.evaluations) {
        // The clock is only a guard, against long work after the last evaluation.
        run_.limit(original.evaluations, (50 * original.seconds) + 2);
        playUntil(iteration_ + 1);
        std::ranges::copy_if(pedigree_.children(), std::back_inserter(children_),
                             [](const auto& child) { return child->kept; });
    }
    ended_ = true;
    const RunResult own = run_.result();
    const bool agrees =
        own.feasible == original.feasible && (!own.feasible || std::abs(own.objective - original.objective) <=
                                                                   1e-9 * (1 + std::abs(own.objective)));
    // Under noise, a result is evaluated afresh at the end.
    if (own.evaluationsToBest != original.evaluationsToBest ||
        (!agrees && !setup_->instance.instance->usersCode().isNoisy)) {
        refuseOtherRun();
    }
}

void Replay::playUntil(std::int64_t iteration) {
    pedigree_.beginIteration(iteration_);
    run_.advanceTo(iteration);
    throwIfStopped(run_.state().stopToken());
}

} // namespace evoscope
