#pragma once

#include "core/solvers/binary_model.h"

namespace evoscope {

/// Branch and bound that takes nothing on trust. GLPK only solves the linear programs: a node is dropped if
/// the rows rule it out, or if GLPK's multipliers prove that with safe rounding, and each solution is checked
/// against the model. Where GLPK errs, the search merely branches further.
///
/// `known` is a solution to beat, and is ignored unless it holds. The options' limit on nodes and their
/// `costStep` apply. Without their `exactCost`, a model with quantities gets no proof.
MipResult searchWithChecks(const BinaryModel& model, const MipOptions& options,
                           const std::optional<Items>& known);

/// The cost of the solution with these 0-1 variables at 1, or infinity if there is none. For a model with
/// quantities the options have `exactCost`.
double checkedCost(const BinaryModel& model, const MipOptions& options, Items ones);

} // namespace evoscope
