#pragma once

#include "core/search/plan.h"
#include "core/solvers/binary_model.h"

namespace evoscope {

/// The `auto` of set cover, set packing or knapsack, at work on a model that is one of these.
class Specialist {
public:
    /// Null if the model is none of them. Its clock goes on from that of `run`, and ends at `timeLimit`.
    static std::unique_ptr<Specialist> forModel(const BinaryModel& model, RunState& run, double timeLimit);

    Specialist(std::shared_ptr<const Instance> instance, const AlgorithmInfo& algorithm, RunState& run,
               double timeLimit);

    /// Whether nothing else is worth trying beside it.
    bool suffices() const { return suffices_; }
    /// One iteration. Returns the model's variables at 1 if it has found a better solution.
    std::optional<Items> advance();
    bool hasProved() const {
        return state_.evaluations() > 0 && search_->completion() == StopReason::Optimal;
    }
    /// Of the model's cost.
    double bound() const;

private:
    std::shared_ptr<const Instance> instance_;
    Plan plan_;
    RunState state_;
    std::unique_ptr<Search> search_;
    bool suffices_ = true;
    /// The variables that stand for their opposites in the instance.
    Items inverted_;
};

} // namespace evoscope
