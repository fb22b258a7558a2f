#pragma once

#include "core/search/run_state.h"

#include <memory>

namespace evoscope {

class Evaluator;

/// A user's function may take any time, and its callers pass it nothing but a genotype. So while one of these
/// lives, it speaks for the work on its thread: whether that is to go on, and what its random stream is.
class Supervision {
public:
    /// `evaluator` is the run's place for one of its own.
    Supervision(RunState& run, std::shared_ptr<Evaluator>& evaluator);
    explicit Supervision(std::stop_token stop);
    ~Supervision();
    Supervision(const Supervision&) = delete;
    Supervision& operator=(const Supervision&) = delete;
    Supervision(Supervision&&) = delete;
    Supervision& operator=(Supervision&&) = delete;

    /// Throws RunInterrupted or Cancelled if the thread's work is to end.
    static void poll();
    /// Null outside a run.
    static Random* random();
    static std::shared_ptr<Evaluator>* evaluatorOfRun();

private:
    RunState* run_ = nullptr;
    std::shared_ptr<Evaluator>* evaluator_ = nullptr;
    std::stop_token stop_;
    const Supervision* outer_;
};

} // namespace evoscope
