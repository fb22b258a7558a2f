#pragma once

#include "core/search/evolution/algorithms.h"

namespace evoscope {

// For a problem that has an encoding of its own and a BitLandscape too. The setting `encoding` chooses
// between them, and `binary` brings all that a problem on bits has.

Encoding orBinary(const Encoding& own);
/// `binary` is the algorithm for that encoding.
AlgorithmInfo orBinary(const AlgorithmInfo& own, const AlgorithmInfo& binary);

/// Algorithms that have the binary encoding alone.
std::vector<AlgorithmInfo> inBinary(std::vector<AlgorithmInfo> algorithms);

} // namespace evoscope
