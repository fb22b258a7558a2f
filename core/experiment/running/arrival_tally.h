#pragma once

#include "core/experiment/running/snapshot.h"

namespace evoscope {

/// Sums over runs of the iteration at which each level was first reached, and of its square. They are
/// integers, so the order of the runs does not matter.
class ArrivalTally {
public:
    /// A run reached the levels above `from`, up to `to`.
    struct Climb {
        int from = 0;
        int to = 0;
        std::int64_t iteration = 0;
    };

    explicit ArrivalTally(int levels) : sums_(levels) {}

    void add(const Climb& climb);
    std::vector<Arrivals> byLevel() const;

private:
    struct Sums {
        int runs = 0;
        std::int64_t iterations = 0;
        __int128_t squares = 0;
    };
    std::vector<Sums> sums_;
};

} // namespace evoscope
