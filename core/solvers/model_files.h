#pragma once

#include "core/base/text_file.h"
#include "core/solvers/binary_model.h"

#include <QIODevice>

namespace evoscope {

// The readers throw FileError for a fault of form or a part that is not linear, and another InputError for a
// variable that is not binary. Models are written by GLPK.

/// Fixed or free.
NamedModel readMps(const TextFile& file, const std::stop_token& stop = {});
NamedModel readCplexLp(const TextFile& file, const std::stop_token& stop = {});
/// The linear form of the pseudo-Boolean competitions.
NamedModel readOpb(const TextFile& file, const std::stop_token& stop = {});
/// Free MPS, of a model that is minimised and has no constant.
void writeMps(QIODevice& device, const NamedModel& model);
void writeCplexLp(QIODevice& device, const NamedModel& model);

} // namespace evoscope
