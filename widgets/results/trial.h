#pragma once

#include "core/experiment/batch/fair_comparison.h"
#include "core/experiment/output/history_csv.h"
#include "core/experiment/results/trial.h"
#include "widgets/plot/plot_view.h"

namespace evoscope {

/// What the result pages show: trials on one instance.
struct Results {
    /// Those that are visible and have frames. The one in focus is among them, unless this is empty.
    std::vector<Trial> trials;
    std::size_t focusIndex = 0;
    /// The iteration that the user has scrubbed to; unset to follow the run.
    std::optional<std::int64_t> cursor;
    /// Why there are no trials.
    QString emptyReason;
    /// What the user chose to plot progress against; unset for the fair axis.
    std::optional<ProgressAxis> axis;
    /// Why some trial's runs cannot be repeated to find a level, or empty.
    QString levelFault;
    /// The visible trials that are over, if generators have made several of their instances.
    std::vector<Trial> onAllInstances;
    /// Whether a sweep of the instance is in progress.
    bool sweepsInstance = false;

    const Trial& focus() const { return trials[focusIndex]; }
    const Protocol& about() const { return focus().snapshot->about(); }
    /// Only a trial that has run in this program has one. Pages read about().
    const Setup& setup() const { return *focus().snapshot->setup; }
    bool compares() const { return trials.size() > 1; }
    std::optional<double> marker() const { return cursor ? std::optional<double>(*cursor) : std::nullopt; }

    /// A figure with its title and subject filled in.
    Figure newFigure() const;
    /// The same with only the trial in focus.
    Results focused() const;
    /// The same with only as many frames of a running trial as a screen can show.
    Results thinned() const;
    /// Whether a plot over time is the same for both, but for its marker.
    bool plotsLike(const Results& other) const;
    /// An axis of iterations that has room for all trials, and for what the running one has yet to do.
    Axis iterationAxis() const;
    /// The user's axis, or else fairAxis().
    ProgressAxis axisInUse(bool byGeneration) const { return axis.value_or(fairAxis(trials, byGeneration)); }
    Axis progressAxis(ProgressAxis kind) const;
    /// The cursor on such an axis, and the iteration of the trial in focus at a place on it.
    std::optional<double> markerOn(ProgressAxis kind) const;
    double iterationAt(ProgressAxis kind, double place) const;
    /// The trials under their names for data files.
    std::vector<NamedSnapshot> named() const;
    /// All trials' history, written by one of the functions of history_csv.h.
    PlotData historyData(void (*write)(QIODevice&, const std::vector<NamedSnapshot>&)) const;
};

/// The last frame at or before a place on an axis, or else the first. There are frames.
const Frame& frameAtProgress(const Snapshot& snapshot, ProgressAxis kind, double place);

/// One value from each frame.
template <class Get>
std::vector<double> series(const Frames& frames, const Get& get) {
    std::vector<double> values;
    values.reserve(frames.size());
    for (const auto& frame : frames) {
        values.push_back(static_cast<double>(std::invoke(get, *frame)));
    }
    return values;
}

} // namespace evoscope
