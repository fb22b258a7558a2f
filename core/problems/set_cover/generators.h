#pragma once

#include "core/problems/problem_info.h"

namespace evoscope {

/// Balas's cover of an even number of columns: each set of half of them and one more is a row. Throws
/// InputError if those are too many to list.
std::shared_ptr<const Instance> balasCover(int columns);
/// That number, as `n`.
Parameter balasColumnsParameter(int initial, int maximum);

/// `random-cover`, `steiner`, `erdos` and `balas-cover`.
std::vector<GeneratorInfo> setCoverGenerators();

} // namespace evoscope
