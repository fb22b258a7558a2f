#pragma once

#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// A curve of the level theory, read at the levels that an experiment records. These need not be the
/// model's own.
class TheoryTrack {
public:
    /// The curve at one iteration.
    struct Reading {
        std::shared_ptr<const Frame::Shares> shares;
        std::shared_ptr<const Frame::Shares> presence;
        /// Whether the curve cost too much to be followed that far. What it had secured may still be there.
        bool beyondReach = false;
        /// As in LevelCurve.
        double uncertainty = 0;
    };

    /// One for each curve that the setup's theory has. The setup outlives them.
    static std::vector<TheoryTrack> allOf(const Setup& setup);

    /// Whether it is a side of the band or the chain that narrows it. These bound presence too.
    bool isOfBand() const { return presenceField_ != nullptr; }
    bool isChain() const { return isChain_; }
    /// Iterations come in order. Throws Cancelled, and can then go on where it was.
    Reading read(std::int64_t iteration, const std::stop_token& stop);
    /// May be called during a read().
    void write(const Reading& reading, Frame& frame) const;
    /// Both at once. After a stop the frame is left without.
    void fillIn(Frame& frame, const std::stop_token& stop);

private:
    using Field = std::shared_ptr<const Frame::Shares> Frame::*;

    TheoryTrack(const Setup& setup, LevelTheory::CurveFactory make, Field field, Field presenceField);
    static void narrow(const Reading& reading, Frame& frame);
    std::shared_ptr<const Frame::Shares> atRecordedLevels(const std::vector<double>& values) const;

    LevelTheory::CurveFactory make_;
    /// Made by the first read(), as that can take long too.
    std::unique_ptr<LevelCurve> curve_;
    Field field_;
    Field presenceField_;
    // For the chain.
    bool isChain_ = false;
    bool writesBand_ = false;
    bool writesExact_ = false;
    std::vector<std::optional<int>> modelLevels_;
    Reading latest_;
};

/// For each recorded level, the level of the theory's model that stands for it: 0 for all genotypes.
std::vector<std::optional<int>> modelLevelsOf(const Setup& setup);

/// The theory's running times at the recorded levels. The theory has some. Throws Cancelled.
std::vector<RunningTime> runningTimesOf(const Setup& setup, const std::stop_token& stop);

} // namespace evoscope
