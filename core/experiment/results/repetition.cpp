#include "core/experiment/results/repetition.h"

#include "core/base/tr.h"
#include "core/experiment/results/level_track.h"

namespace evoscope {

Experiment experimentToRepeat(const Protocol& about) {
    Experiment experiment{about.instance, about.algorithm->id, about.settings.texts()};
    // The user's matrices may be gone, and no run depends on them.
    if (experiment.settings.erase("matrices") > 0) {
        experiment.settings["bounds"] = "none";
    }
    return experiment;
}

RunnerOptions optionsToRepeat(const std::vector<RunResult>& runs) {
    RunnerOptions options{.theory = TheoryScope::All, .recording = Recording{.full = true}};
    for (const RunResult& run : runs) {
        options.recording.ends.push_back({run.stopReason, run.iterations, run.evaluations, run.seconds});
    }
    return options;
}

bool areSameRuns(const std::vector<RunResult>& first, const std::vector<RunResult>& second) {
    return std::ranges::equal(first, second, [](const RunResult& one, const RunResult& other) {
        return one.seed == other.seed && one.evaluations == other.evaluations &&
               one.feasible == other.feasible && (!one.feasible || one.objective == other.objective);
    });
}

std::shared_ptr<const Snapshot> repeatWithLevels(const std::shared_ptr<const Snapshot>& snapshot,
                                                 const std::vector<double>& thresholds,
                                                 const std::stop_token& stop) {
    const Protocol& about = snapshot->about();
    if (std::ranges::all_of(thresholds, [&](double own) { return LevelTrack(*snapshot, own).isKnown(); })) {
        return snapshot;
    }
    Snapshot known = *snapshot;
    std::ranges::for_each(thresholds,
                          [&](double own) { known.pinned.push_back(about.levels.fitnessAt(own)); });
    std::ranges::sort(known.pinned);
    RunnerOptions options = optionsToRepeat(snapshot->runs);
    options.theory = TheoryScope::None;
    options.recording.pinned = known.pinned;
    const std::shared_ptr<const Snapshot> again = runToEnd(experimentToRepeat(about), options, stop);
    bool same = areSameRuns(snapshot->runs, again->runs) && !again->frames.empty();
    for (auto place = known.frames.begin(); same && place != known.frames.end(); ++place) {
        const Frame& twin = again->frameAt((*place)->iteration);
        same = twin.iteration == (*place)->iteration && twin.mean == (*place)->mean;
        Frame frame = **place;
        frame.spread = twin.spread;
        *place = std::make_shared<const Frame>(std::move(frame));
    }
    if (!same) {
        throw Error(
            Tr::tr("The seeds no longer give the same runs, so only round thresholds are known. To get "
                   "others, list them in the setting Levels and run again."));
    }
    return std::make_shared<const Snapshot>(std::move(known));
}

} // namespace evoscope
