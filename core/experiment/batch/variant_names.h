#pragma once

#include "core/experiment/batch/batch_results.h"

namespace evoscope {

/// For each variant, its name for people, made as the main window makes a trial's. If all have one algorithm,
/// and settings tell them apart, they are named by those alone. `omitted` is a setting to leave out.
QStringList variantNames(const BatchResults& results, const QString& omitted = {});

/// The name of the algorithm that all variants have, or empty.
QString commonAlgorithmName(const BatchResults& results);

/// The label and the choices of a setting that varies. An unknown one has its key as its label.
Parameter variedParameter(const BatchResults& results, const QString& key);

} // namespace evoscope
