#pragma once // internal

#include "core/base/notes.h"
#include "core/base/parameter.h"

// People write "no distance" in many ways. Internal.

namespace evoscope {

/// `zero`, with which the user says what a 0 between two cities means.
Parameter zeroDistanceParameter();

/// A square of distances row by row, as a table gives them: no value for an empty cell, and infinite for a
/// mark such as Inf. Afterwards a distance that is given one way only holds both ways, and each missing road
/// is infinite. `zero` is the value of that parameter. Throws InputError for a pair that has only empty
/// cells.
void settleMissingRoads(std::vector<double>& matrix, const QStringList& names, const QString& zero,
                        const Notes& notes);

/// Throws InputError if the roads plainly allow no tour or path.
void requireEnoughRoads(const std::vector<double>& matrix, const QStringList& names, bool isPath);

} // namespace evoscope
