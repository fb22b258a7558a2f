#include "core/experiment/running/theory_track.h"

namespace evoscope {

std::vector<TheoryTrack> TheoryTrack::allOf(const Setup& setup) {
    const LevelTheory& theory = setup.theory;
    std::vector<TheoryTrack> tracks;
    const auto add = [&](const LevelTheory::CurveFactory& curve, Field field, Field presenceField = nullptr) {
        if (curve) {
            tracks.push_back({setup, curve, field, presenceField});
        }
    };
    add(theory.exact, &Frame::exact);
    add(theory.upper, &Frame::upper);
    add(theory.lower, &Frame::lower);
    add(theory.bandUpper, &Frame::bandUpper, &Frame::presentUpper);
    add(theory.bandLower, &Frame::bandLower, &Frame::presentLower);
    return tracks;
}

TheoryTrack::TheoryTrack(const Setup& setup, LevelTheory::CurveFactory make, Field field, Field presenceField)
    : make_(std::move(make)),
      field_(field),
      presenceField_(presenceField),
      modelLevels_(modelLevelsOf(setup)) {}

TheoryTrack::Reading TheoryTrack::read(std::int64_t iteration, const std::stop_token& stop) {
    if (latest_.beyondReach) {
        return latest_;
    }
    if (!curve_) {
        curve_ = make_();
    }
    // It is put aside, so that a cancelled advance leaves no reading of an earlier step.
    Reading earlier = std::exchange(latest_, {});
    const std::int64_t steps = curve_->steps();
    if (curve_->advanceTo(iteration, stop)) {
        if (curve_->steps() == steps && earlier.shares) {
            return latest_ = std::move(earlier);
        }
        latest_.shares = atRecordedLevels(curve_->shares());
    } else {
        const std::optional<std::vector<double>> lasting = curve_->lastingShares();
        latest_ = {.shares = lasting ? atRecordedLevels(*lasting) : nullptr, .beyondReach = true};
    }
    if (latest_.shares && isOfBand()) {
        latest_.presence = !latest_.beyondReach && curve_->presence() == curve_->shares()
                               ? latest_.shares
                               : atRecordedLevels(curve_->presence());
    }
    return latest_;
}

std::shared_ptr<const Frame::Shares> TheoryTrack::atRecordedLevels(const std::vector<double>& values) const {
    Frame::Shares shares(modelLevels_.size(), noValue);
    for (std::size_t index = 0; index < shares.size(); ++index) {
        if (const std::optional<int> level = modelLevels_[index]) {
            shares[index] = *level == 0 ? 1 : values[*level - 1];
        }
    }
    return std::make_shared<const Frame::Shares>(std::move(shares));
}

void TheoryTrack::write(const Reading& reading, Frame& frame) const {
    frame.*field_ = reading.shares;
    if (isOfBand()) {
        frame.*presenceField_ = reading.presence;
    }
}

void TheoryTrack::fillIn(Frame& frame, const std::stop_token& stop) {
    try {
        write(read(frame.iteration, stop), frame);
    } catch (const Cancelled&) {
        return;
    }
}

std::vector<std::optional<int>> modelLevelsOf(const Setup& setup) {
    std::vector<std::optional<int>> levels;
    for (const double fitness : setup.levels.allFitness()) {
        levels.push_back(setup.theory.model->levelFor(fitness));
    }
    return levels;
}

std::vector<RunningTime> runningTimesOf(const Setup& setup, const std::stop_token& stop) {
    const std::vector<RunningTime> ofModel = setup.theory.runningTimes(stop);
    std::vector<RunningTime> times;
    for (const std::optional<int> level : modelLevelsOf(setup)) {
        RunningTime& time = times.emplace_back();
        if (level) {
            time = *level == 0 ? RunningTime{.lower = 0, .upper = 0, .classical = 0} : ofModel[*level - 1];
        }
    }
    return times;
}

} // namespace evoscope
