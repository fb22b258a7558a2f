#pragma once

#include "core/solvers/binary_model.h"

// What the magnitudes of a model's numbers mean for a floating-point solver, and how to improve them.

namespace evoscope {

/// The greatest decimal amount of which all numbers are multiples: 0 if they have too many digits, and 1 if
/// all are 0.
double commonStep(std::span<const double> numbers);

/// That of the model's costs, which holds for its solutions if quantities cost nothing or come whole.
double costStepOf(const BinaryModel& model);

/// Whether the costs stay apart under GLPK's tolerances, if solutions differ by multiples of `step`.
bool areCostsClear(std::span<const double> costs, double step);

/// Whether GLPK's tree search has agreed with enumeration on all models with numbers like these. Beyond them
/// it is known to err.
bool isOrdinary(const BinaryModel& model, double costStep);

/// The same solutions, with smaller coefficients. In a row of whole numbers on 0-1 variables, a coefficient
/// that alone settles the row shrinks until it just does, and a common divisor goes.
BinaryModel tightened(BinaryModel model);

/// The same solutions and costs, with each row multiplied by a power of two that brings it near 1.
BinaryModel equilibrated(BinaryModel model);

} // namespace evoscope
