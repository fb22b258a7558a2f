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
    const bool chainIsExact = theory.followed && theory.precision == BandPrecision::Exact;
    add(chainIsExact ? nullptr : theory.exact, &Frame::exact);
    add(theory.upper, &Frame::upper);
    add(theory.lower, &Frame::lower);
    if (!theory.isFollowedAlone) {
        add(theory.bandUpper, &Frame::bandUpper, &Frame::presentUpper);
        add(theory.bandLower, &Frame::bandLower, &Frame::presentLower);
    }
    // It comes last, as it narrows what the others have written.
    if (theory.followed && (theory.bandLower || (chainIsExact && theory.exact))) {
        add(theory.followed, &Frame::bandLower, &Frame::presentLower);
        tracks.back().isChain_ = true;
        tracks.back().writesBand_ = theory.bandLower != nullptr;
        tracks.back().writesExact_ = chainIsExact && theory.exact;
    }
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
        latest_.uncertainty = curve_->uncertainty();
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
    if (isChain_) {
        frame.exact = writesExact_ && !reading.beyondReach ? reading.shares : frame.exact;
        if (writesBand_) {
            narrow(reading, frame);
        }
        return;
    }
    frame.*field_ = reading.shares;
    if (isOfBand()) {
        frame.*presenceField_ = reading.presence;
    }
}

void TheoryTrack::narrow(const Reading& reading, Frame& frame) {
    using Shares = std::shared_ptr<const Frame::Shares>;
    const auto narrowPair = [&reading](const Shares& own, Shares& lower, Shares& upper) {
        constexpr double rounding = 1e-14;
        if (!own) {
            return;
        }
        if (!reading.beyondReach && reading.uncertainty < rounding) {
            lower = upper = own;
            return;
        }
        Frame::Shares least = *own;
        Frame::Shares most = *own;
        for (std::size_t level = 0; level < own->size(); ++level) {
            const double reach =
                reading.beyondReach ? noValue : std::min((*own)[level] + reading.uncertainty, 1.0);
            most[level] = std::fmin(reach, upper ? (*upper)[level] : noValue);
            least[level] = std::fmax(least[level], lower ? (*lower)[level] : noValue);
            least[level] = least[level] > most[level] ? most[level] : least[level];
        }
        lower = std::make_shared<const Frame::Shares>(std::move(least));
        upper = reading.beyondReach ? upper : std::make_shared<const Frame::Shares>(std::move(most));
    };
    narrowPair(reading.shares, frame.bandLower, frame.bandUpper);
    narrowPair(reading.presence, frame.presentLower, frame.presentUpper);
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
        levels.push_back(setup.theory.model ? setup.theory.model->levelFor(fitness)
                                            : static_cast<int>(levels.size()) + 1);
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
