#pragma once

#include "core/solvers/binary_model.h"

namespace evoscope {

/// What GLPK's own branch and bound says, unchecked. If it fails or goes round in circles, the result
/// has a doubt, or SolverError is thrown.
///
/// GLPK cannot be interrupted within a node. So a model that is large enough for that to matter is solved on
/// another thread, which is left to end by itself if the options' poll throws.
/// The first bound that it tells of is checked, and the others are GLPK's word.
MipResult askGlpk(const BinaryModel& model, const MipOptions& options);

/// Whether GLPK is given the model as it is, rather than scaled.
bool suitsGlpkUnscaled(const BinaryModel& model);

} // namespace evoscope
