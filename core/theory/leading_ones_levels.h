#pragma once // internal

#include "core/theory/classes.h"

namespace evoscope {

// Closed forms for LeadingOnes, where level j is "at least j leading ones".

/// A mutant of i leading ones reaches j > i by one pattern of flips, which depends on the parent's later
/// bits. A has the least likely of these, and B the likeliest. Throws Cancelled.
LevelModel leadingOnesLevels(int length, const MutationKernel& mutation, bool randomStart,
                             const std::stop_token& stop);

/// For one parent that starts at random and is kept. Its bits after the first zero stay uniform, so its level
/// is a Markov chain. A "mutant" in these classes is the best of the parent and all its children. Throws
/// Cancelled.
Classes leadingOnesOfOneParent(int length, const MutationKernel& mutation, int children,
                               const std::stop_token& stop);

} // namespace evoscope
