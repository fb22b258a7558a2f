#include "app/window/step_views.h"

#include "core/base/tr.h"
#include "widgets/plot/axis_scale.h"

namespace evoscope {
namespace {

/// The last that the step names. Saved trials come in the order of their ids.
int focusOfStep(const StepWork& work, const std::vector<Trial>& trials) {
    const bool isSaved = !work.saved.empty() && work.changes.empty() &&
                         std::ranges::count(trials, work.saved.back(), &Trial::id) > 0;
    return isSaved ? work.saved.back() : trials.back().id;
}

} // namespace

const Experiment& leadingExperiment(const std::vector<Trial>& trials) {
    return (trials.front().experiment.algorithm == trials.back().experiment.algorithm ? trials.back()
                                                                                      : trials.front())
        .experiment;
}

StepViews::StepViews(const LessonStep& step, const std::vector<Trial>& trials)
    : switched_(step.switched),
      zoom_(step.zoom ? std::optional(Interval{step.zoom->first, step.zoom->second}) : std::nullopt),
      experiment_(leadingExperiment(trials)),
      views_({.trials = trials,
              .focusId = focusOfStep(step.work, trials),
              .draft = experiment_,
              .view = {{"axis", step.axis}}},
             step.figures) {
    views_.moveCursor(step.iteration);
    views_.adjust(step.view);
}

ViewedFigure StepViews::viewed(int index, const StepViews* other) const {
    ViewedFigure own = views_.viewed(index);
    own.viewpoint.hiddenTags = {switched_.begin(), switched_.end()};
    std::erase_if(own.figure.legend,
                  [&own](const LegendEntry& entry) { return !own.viewpoint.shows({entry.tag}); });
    own.viewpoint.y = zoom_;
    if (other == nullptr || own.figure.panels.empty() || zoom_) {
        return own;
    }
    const ViewedFigure rival = other->views_.viewed(index);
    if (rival.figure.panels.empty() || rival.figure.subject != own.figure.subject || own.figure.y.range ||
        own.viewpoint.logY) {
        return own;
    }
    const Interval mine = AxisScale::vertical(own.figure, own.viewpoint).positions();
    const Interval theirs = AxisScale::vertical(rival.figure, own.viewpoint).positions();
    own.viewpoint.y = {std::min(mine.from, theirs.from), std::max(mine.to, theirs.to)};
    return own;
}

QString StepViews::caption(const StepViews* other, bool isBefore) const {
    const QString when = isBefore ? Tr::tr("Before") : Tr::tr("After");
    const QString difference = other != nullptr ? differenceOf(experiment_, other->experiment_) : QString();
    return difference.isEmpty() ? when : Tr::tr("%1: %2").arg(when, difference);
}

} // namespace evoscope
