#include "core/experiment/results/level_track.h"

namespace evoscope {

LevelTrack::LevelTrack(const Snapshot& snapshot, double threshold)
    : snapshot_(snapshot),
      threshold_(threshold),
      fitness_(snapshot.about().levels.fitnessAt(threshold)),
      easier_(snapshot.about().levels.levelOf(fitness_)),
      pinned_(std::ranges::binary_search(snapshot.pinned, fitness_)) {
    const Levels& levels = snapshot.about().levels;
    if (easier_ > 0 && levels.fitness(easier_) == fitness_) {
        harder_ = easier_;
        return;
    }
    harder_ = easier_ < levels.count() ? easier_ + 1 : 0;
    if (const std::shared_ptr<const LevelModel>& model = snapshot.about().coverage.model;
        model && model->complete) {
        const int own = model->levelFor(fitness_).value_or(0);
        if (own == 0) {
            harder_ = easier_ = 0; // it holds every genotype or none, so there is nothing to bound
        } else if (harder_ > 0 && model->levelFor(levels.fitness(harder_)) == own) {
            easier_ = harder_;
        } else if (easier_ > 0 && model->levelFor(levels.fitness(easier_)) == own) {
            harder_ = easier_;
        }
    }
}

bool LevelTrack::isKnownIn(const Frame& frame) const {
    return recordedLevel() > 0 || (frame.spread && (pinned_ || frame.spread->knows(threshold_, fitness_)));
}

bool LevelTrack::isKnown() const {
    return recordedLevel() > 0 ||
           std::ranges::all_of(snapshot_.frames, [this](const auto& frame) { return isKnownIn(*frame); });
}

LevelTrack::Measured LevelTrack::measuredAt(const Frame& frame) const {
    if (const int index = recordedLevel() - 1; index >= 0) {
        return {frame.mean[index], frame.standardError[index], (*frame.present)[index],
                (*frame.reached)[index]};
    }
    if (!isKnownIn(frame)) {
        return {};
    }
    const LevelSums sums = frame.spread->sumsAt(fitness_);
    const int runs = snapshot_.about().limits.runs;
    return {.mean = sums.share(frame.spread->individuals),
            .standardError = sums.shareError(runs, frame.spread->individuals),
            .present = static_cast<double>(sums.present) / runs,
            .reached = static_cast<double>(sums.reached) / runs};
}

LevelBounds LevelTrack::boundsAt(const Frame& frame) const {
    LevelBounds bounds = harder_ > 0 ? snapshot_.boundsAt(frame, harder_) : LevelBounds();
    if (easier_ != harder_) {
        const LevelBounds above = easier_ > 0 ? snapshot_.boundsAt(frame, easier_) : LevelBounds();
        bounds.upper = above.upper;
        bounds.presentUpper = above.presentUpper;
    }
    return bounds;
}

Arrivals LevelTrack::arrivals() const {
    if (recordedLevel() > 0) {
        return snapshot_.arrivals[recordedLevel() - 1];
    }
    double runs = 0;
    double total = 0;
    double squares = 0;
    std::int64_t previous = -1;
    for (const auto& frame : snapshot_.frames) {
        const double there =
            std::fmax(std::round(measuredAt(*frame).reached * snapshot_.about().limits.runs), runs);
        const double iteration = isKnownIn(*frame) && (there == runs || frame->iteration == previous + 1)
                                     ? static_cast<double>(frame->iteration)
                                     : noValue;
        total += (there - runs) * iteration;
        squares += (there - runs) * iteration * iteration;
        runs = there;
        previous = frame->iteration;
    }
    return {.runs = static_cast<int>(runs),
            .mean = runs > 0 ? total / runs : noValue,
            .standardError = runs > 1
                                 ? std::sqrt(std::abs((runs * squares) - (total * total)) / (runs - 1)) / runs
                                 : noValue};
}

RunningTime LevelTrack::runningTime() const {
    const auto timeOf = [this](int level) {
        return level > 0 && snapshot_.runningTimes ? (*snapshot_.runningTimes)[level - 1] : RunningTime();
    };
    RunningTime time = timeOf(harder_);
    time.lower = timeOf(easier_).lower;
    return time;
}

Snapshot atLevels(const Snapshot& snapshot, const Levels& levels) {
    if (levels.thresholds() == snapshot.about().levels.thresholds()) {
        return snapshot;
    }
    std::vector<LevelTrack> tracks;
    for (const double threshold : levels.thresholds()) {
        tracks.emplace_back(snapshot, threshold);
    }
    auto protocol = std::make_shared<Protocol>(snapshot.about());
    protocol->levels = levels;
    Snapshot other = snapshot;
    other.setup = nullptr;
    other.protocol = protocol;
    other.runningTimes = nullptr;
    other.arrivals.resize(tracks.size());
    std::ranges::transform(tracks, other.arrivals.begin(), &LevelTrack::arrivals);
    for (std::shared_ptr<const Frame>& place : other.frames) {
        const Frame& old = *place;
        const auto read = [&tracks](const auto& value) {
            Frame::Shares shares(tracks.size());
            std::ranges::transform(tracks, shares.begin(), value);
            return shares;
        };
        Frame frame = old;
        const auto set = [&](LevelTrack::Field field, const auto& value) {
            frame.*field = old.*field ? std::make_shared<const Frame::Shares>(read(value)) : nullptr;
        };
        frame.mean = read([&](const LevelTrack& track) { return track.measuredAt(old).mean; });
        frame.standardError =
            read([&](const LevelTrack& track) { return track.measuredAt(old).standardError; });
        set(&Frame::present, [&](const LevelTrack& track) { return track.measuredAt(old).present; });
        set(&Frame::reached, [&](const LevelTrack& track) { return track.measuredAt(old).reached; });
        set(&Frame::exact, [&](const LevelTrack& track) { return track.exactAt(old); });
        for (const LevelTrack::Field field : {&Frame::lower, &Frame::bandLower, &Frame::presentLower}) {
            set(field, [&](const LevelTrack& track) { return track.lowerAt(old, field); });
        }
        for (const LevelTrack::Field field : {&Frame::upper, &Frame::bandUpper, &Frame::presentUpper}) {
            set(field, [&](const LevelTrack& track) { return track.upperAt(old, field); });
        }
        place = std::make_shared<const Frame>(std::move(frame));
    }
    return other;
}

} // namespace evoscope
