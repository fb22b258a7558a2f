#pragma once

#include "core/solvers/binary_model.h"

#include <stop_token>

namespace evoscope {

/// Solves a model by GLPK's branch and bound, whose word counts as a proof only on ordinary numbers.
/// Otherwise, and wherever GLPK fails or its solution does not hold, the proof comes from the tightened model
/// if that is ordinary, and else from a search that checks every step.
MipResult solveMip(const BinaryModel& model, const MipOptions& options);

/// As many simplex iterations as take about a second on this model.
int affordableIterations(const BinaryModel& model);

/// The least cost of the linear relaxation: infinite if it is infeasible, and nothing if it takes more than
/// affordableIterations(). Both rest on multipliers that are checked, so errors of the solver can only weaken
/// them.
std::optional<double> relaxationBound(const BinaryModel& model, const std::stop_token& stop);

} // namespace evoscope
