#pragma once // internal

#include "app/window/offscreen_views.h"
#include "core/experiment/lessons/lesson_step.h"

namespace evoscope {

/// The figures of a step, for its own work or for that of the step before.
class StepViews final {
public:
    /// `trials` are as StepWork::run() gives them. Throws InputError.
    StepViews(const LessonStep& step, const std::vector<Trial>& trials);

    OffscreenViews& views() { return views_; }
    /// The one that stands for them all.
    const Experiment& experiment() const { return experiment_; }

    /// With the step's legend entries switched. Beside `other`, which may be null, both get the same vertical
    /// axis.
    ViewedFigure viewed(int index, const StepViews* other) const;
    /// Over its figures, if it stands beside others.
    QString caption(const StepViews* other, bool isBefore) const;

private:
    QStringList switched_;
    std::optional<Interval> zoom_;
    Experiment experiment_;
    OffscreenViews views_;
};

/// The one whose settings the forms should have: the last, or the first if the others are its rivals.
const Experiment& leadingExperiment(const std::vector<Trial>& trials);

} // namespace evoscope
