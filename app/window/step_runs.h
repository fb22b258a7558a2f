#pragma once // internal

#include "core/experiment/lessons/lesson_step.h"
#include "widgets/common/background_job.h"

#include <deque>

namespace evoscope {

/// Runs the work of a lesson's steps in the background, and remembers the latest.
class StepRuns final {
public:
    struct Outcome {
        StepWork work;
        std::vector<Trial> trials;
        /// Why there are no trials.
        QString fault;
    };

    /// `ready` is called whenever there is another outcome.
    StepRuns(LessonMaterial material, std::function<void()> ready)
        : material_(std::move(material)), ready_(std::move(ready)) {}

    /// In this order. Other work that is under way is given up.
    void want(std::vector<StepWork> works);
    /// Null until it is there. It lasts until control returns to the event loop.
    const Outcome* find(const StepWork& work) const;

private:
    void runNext();
    void keep(Outcome outcome);

    LessonMaterial material_;
    std::function<void()> ready_;
    std::vector<StepWork> wanted_;
    std::optional<StepWork> running_;
    std::deque<Outcome> outcomes_;
    BackgroundJob job_;
};

} // namespace evoscope
