#pragma once // internal

#include "core/base/binomial.h"
#include "core/theory/transition_matrix.h"

#include <stop_token>

namespace evoscope {

/// Alike blocks of bits under any law of the number of flipped bits. Internal.
struct FlippedBlocks {
    int blocks = 0;
    /// Element k: the chance that k flips in a block make it bad if it is good, and good if it is bad. The
    /// last k is all of its bits.
    std::vector<double> loses;
    std::vector<double> gains;
    IntegerDistribution flips;

    /// Whether matrix() takes a few seconds at most.
    bool isAffordable() const;
    /// Level j is j good blocks.
    TransitionMatrix matrix(const std::stop_token& stop) const;
};

} // namespace evoscope
