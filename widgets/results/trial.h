#pragma once

#include "core/experiment/output/history_csv.h"
#include "widgets/plot/plot_view.h"

namespace evoscope {

/// An experiment that the user has started, as the window shows it.
struct Trial {
    /// Counts from 1, and is never used twice.
    int id = 0;
    QString name;
    /// Enough of the name to tell it from the other visible trials on its instance.
    QString shortName;
    /// Whether the name is the user's rather than made from the settings.
    bool renamed = false;
    /// Its colour and dash pattern.
    int style = 0;
    bool visible = true;
    Experiment experiment;
    std::shared_ptr<const Snapshot> snapshot = std::make_shared<const Snapshot>();
    /// The name for data files, which is the same in every language.
    QString dataName;
    /// Whether a lesson started it.
    bool ofLesson = false;

    Ink ink() const { return inkOfSeries(style); }
    QString tag() const { return QStringLiteral("trial %1").arg(id); }
    bool hasFrames() const { return !snapshot->frames.empty(); }
};

/// What the result pages show: trials on one instance.
struct Results {
    /// Those that are visible and have frames. The one in focus is among them, unless this is empty.
    std::vector<Trial> trials;
    std::size_t focusIndex = 0;
    /// The iteration that the user has scrubbed to; unset to follow the run.
    std::optional<std::int64_t> cursor;
    /// Why there are no trials.
    QString emptyReason;

    const Trial& focus() const { return trials[focusIndex]; }
    const Setup& setup() const { return *focus().snapshot->setup; }
    bool compares() const { return trials.size() > 1; }
    std::optional<double> marker() const { return cursor ? std::optional<double>(*cursor) : std::nullopt; }

    /// A figure with its title and subject filled in.
    Figure newFigure() const;
    /// The same with only the trial in focus.
    Results focused() const;
    /// An axis of iterations that has room for all trials, and for what the running one has yet to do.
    Axis iterationAxis() const;
    /// The trials under their names for data files.
    std::vector<NamedSnapshot> named() const;
    /// All trials' history, written by one of the functions of history_csv.h.
    PlotData historyData(void (*write)(QIODevice&, const std::vector<NamedSnapshot>&)) const;
};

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
