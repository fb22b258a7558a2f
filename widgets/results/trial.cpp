#include "widgets/results/trial.h"

#include "core/base/tr.h"
#include "core/experiment/setup/titles.h"
#include "widgets/results/convergence_figure.h"

#include <bit>

namespace evoscope {

Figure Results::newFigure() const {
    const bool oneAlgorithm = std::ranges::all_of(trials, [this](const Trial& trial) {
        return trial.experiment.algorithm == focus().experiment.algorithm &&
               (trial.renamed || trial.shortName != trial.name);
    });
    const QString& instance = about().instance.name;
    if (compares() && !oneAlgorithm) {
        return {.title = instanceTitle(instance), .subject = instance};
    }
    return {.title =
                Tr::tr("%1 on %2")
                    .arg(compares() ? about().algorithm->name : focus().title(), instanceTitle(instance)),
            .subject = instance};
}

Results Results::focused() const {
    return {.trials = {focus()}, .cursor = cursor, .axis = axis};
}

Results Results::thinned() const {
    constexpr std::size_t enough = 400;
    // These matter on a logarithmic axis.
    constexpr std::size_t first = 64;
    Results own = *this;
    for (Trial& trial : own.trials) {
        const Frames& all = trial.snapshot->frames;
        // A power of two, so that the same frames stay from one picture to the next.
        const std::size_t stride = std::bit_floor(all.size() / enough);
        if (stride > 1 && trial.snapshot->phase == Snapshot::Phase::Running) {
            // Only what plots read, as copying all frames would cost what is saved.
            const Snapshot& whole = *trial.snapshot;
            Snapshot few{.phase = whole.phase,
                         .setup = whole.setup,
                         .runs = whole.runs,
                         .iteration = whole.iteration,
                         .undisturbedUntil = whole.undisturbedUntil,
                         .bandUntil = whole.bandUntil,
                         .protocol = whole.protocol,
                         .pinned = whole.pinned,
                         .chainUntil = whole.chainUntil};
            for (std::size_t index = 0; index + 1 < all.size(); index += index < first ? 1 : stride) {
                few.frames.push_back(all[index]);
            }
            few.frames.push_back(all.back());
            trial.snapshot = std::make_shared<const Snapshot>(std::move(few));
        }
    }
    return own;
}

bool Results::plotsLike(const Results& other) const {
    const auto looks = [](const Trial& trial) {
        return std::tie(trial.snapshot, trial.id, trial.style, trial.name, trial.shortName);
    };
    return !trials.empty() &&
           std::tie(focusIndex, axis, levelFault) ==
               std::tie(other.focusIndex, other.axis, other.levelFault) &&
           std::ranges::equal(trials, other.trials, {}, looks, looks);
}

Axis Results::iterationAxis() const {
    double last = 1;
    bool sameName = true;
    for (const Trial& trial : trials) {
        const Snapshot& snapshot = *trial.snapshot;
        const auto reached = static_cast<double>(snapshot.frames.back()->iteration);
        // A running trial's axis grows in jumps: so it stands still most of the time, and the first
        // iterations of a long run are not squeezed out of sight.
        const double room = std::max(100.0, std::pow(10.0, std::ceil(2 * std::log10(reached + 1)) / 2));
        last = std::max(last, snapshot.isOver()
                                  ? reached
                                  : std::min(room, static_cast<double>(snapshot.about().limits.iterations)));
        sameName = sameName && snapshot.about().algorithm->iterationName == about().algorithm->iterationName;
    }
    return {.title = sameName ? about().algorithm->iterationName : Tr::tr("Iteration"),
            .range = Interval{0, last},
            .wholeNumbers = true,
            .allowsLog = true};
}

Axis Results::progressAxis(ProgressAxis kind) const {
    if (kind == ProgressAxis::Iterations) {
        return iterationAxis();
    }
    Axis along = costAxis(kind == ProgressAxis::Seconds ? &CurvePoint::seconds : &CurvePoint::evaluations);
    double last = 0;
    for (const Trial& trial : trials) {
        last = std::max(last, progressOf(*trial.snapshot->frames.back(), kind));
    }
    along.prefersLog = needsLogAxis(trials, kind);
    along.range = Interval{0, last > 0 ? last : 1};
    return along;
}

std::optional<double> Results::markerOn(ProgressAxis kind) const {
    return cursor ? std::optional(progressOf(focus().snapshot->frameAt(*cursor), kind)) : std::nullopt;
}

double Results::iterationAt(ProgressAxis kind, double place) const {
    return kind == ProgressAxis::Iterations
               ? place
               : static_cast<double>(frameAtProgress(*focus().snapshot, kind, place).iteration);
}

const Frame& frameAtProgress(const Snapshot& snapshot, ProgressAxis kind, double place) {
    const Frames& frames = snapshot.frames;
    const auto after =
        std::ranges::upper_bound(frames, kind == ProgressAxis::Iterations ? std::round(place) : place, {},
                                 [kind](const auto& frame) { return progressOf(*frame, kind); });
    return after == frames.begin() ? *frames.front() : **std::prev(after);
}

std::vector<NamedSnapshot> Results::named() const {
    return namedForData(trials);
}

PlotData Results::historyData(void (*write)(QIODevice&, const std::vector<NamedSnapshot>&)) const {
    const std::vector<NamedSnapshot> experiments = named();
    return {.writeCsv = [write, experiments](QIODevice& device) { write(device, experiments); },
            .remark = thinningNote(experiments)};
}

} // namespace evoscope
