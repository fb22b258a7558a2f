#pragma once

#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// One level of an experiment at any threshold, recorded or not.
///
/// Between two recorded levels, the lower bounds are those of the harder and the upper bounds those of the
/// easier. They hold because the levels are nested.
class LevelTrack {
public:
    using Field = std::shared_ptr<const Frame::Shares> Frame::*;

    /// As in Frame. No values if the frame does not know the level.
    struct Measured {
        double mean = noValue;
        double standardError = noValue;
        double present = noValue;
        double reached = noValue;
    };

    /// The snapshot is prepared, and outlives the track.
    LevelTrack(const Snapshot& snapshot, double threshold);

    /// The recorded level that is the same set, or 0.
    int recordedLevel() const { return harder_ == easier_ ? harder_ : 0; }
    /// Whether every frame knows the level. If not, repeatWithLevels() finds it.
    bool isKnown() const;

    Measured measuredAt(const Frame& frame) const;
    LevelBounds boundsAt(const Frame& frame) const;
    /// From one of the frame's curves that lie below, above or on the level's own.
    double lowerAt(const Frame& frame, Field curve) const { return valueAt(frame, curve, harder_); }
    double upperAt(const Frame& frame, Field curve) const { return valueAt(frame, curve, easier_); }
    double exactAt(const Frame& frame) const { return valueAt(frame, &Frame::exact, recordedLevel()); }
    /// Without a mean if the iterations of some arrivals were not recorded.
    Arrivals arrivals() const;
    RunningTime runningTime() const;

private:
    static double valueAt(const Frame& frame, Field curve, int level) {
        return level > 0 && frame.*curve ? (*(frame.*curve))[level - 1] : noValue;
    }
    bool isKnownIn(const Frame& frame) const;

    const Snapshot& snapshot_;
    double threshold_;
    double fitness_;
    /// Recorded levels, or 0.
    int harder_ = 0;
    int easier_ = 0;
    bool pinned_;
};

/// The same results with other levels as the recorded ones. They have no running times.
Snapshot atLevels(const Snapshot& snapshot, const Levels& levels);

} // namespace evoscope
