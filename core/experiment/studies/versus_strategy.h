#pragma once

#include "core/experiment/running/snapshot.h"
#include "core/theory/dominance.h"

// Any evolutionary algorithm on bit strings against the (1+1)-ES.

namespace evoscope {

/// Whether the experiment's algorithm is one that the comparison covers.
bool isComparableWithStrategy(const Experiment& experiment);

/// The (1+1)-ES with the rival's mutation or, if `derived`, with the one derived from its reproduction
/// operator. It starts from the best of as many genotypes, and applies its operator as often. Throws
/// InputError if the rival is not comparable.
Experiment matchingStrategy(const Experiment& rival, bool derived);

struct DominanceReport {
    /// False if the instance is too large.
    bool checked = false;
    std::optional<Counterexample> counterexample;
    /// The verdict in words, with the counterexample's genotypes.
    QString text;
};

/// Whether that strategy's mutation dominates the rival's reproduction operator.
DominanceReport checkDominance(const Experiment& rival, bool derived, const Task& task = {});

/// Gene 1 first.
QString genesText(std::uint32_t genes, int bits);

/// The exact expected objective of the (1+1)-ES at a frame. No value unless the exact curve is there, and
/// the levels are all the fitness values.
double exactExpectedBest(const Protocol& about, const Frame& frame);

/// The exact expected number of iterations until the (1+1)-ES is in a recorded level, or no value.
double exactHittingTime(const Protocol& about, int level);

/// The mean number of reproductions until the runs reached a level. No value unless all have, and none
/// has ended early. Between two recorded iterations it counts the later.
double meanHittingTime(const Snapshot& snapshot, int level);

} // namespace evoscope
