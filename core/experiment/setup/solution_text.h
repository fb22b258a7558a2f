#pragma once // internal

#include "core/base/text_file.h"
#include "core/search/solution.h"

namespace evoscope {

/// The `version` of the reports written. Fields are added under the same version, never changed.
inline constexpr int reportVersion = 1;

/// The solutions in a file: each run's from a JSON report, or else one, as a list of numbers separated
/// by spaces, commas or line ends, as a TSPLIB tour, or as the first column of a CSV table under a header
/// (for a plan, the three columns that its header names). Throws InputError.
std::vector<Solution> readSolutions(const TextFile& file);

/// The items with a separator between them; a triple stands in brackets.
QString solutionText(const Solution& solution, QChar separator);

} // namespace evoscope
