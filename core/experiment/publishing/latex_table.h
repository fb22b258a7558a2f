#pragma once

#include "core/experiment/batch/batch_results.h"

#include <QIODevice>

namespace evoscope {

/// The summary as a `tabular` for the package booktabs, with the best mean of each instance in bold.
void writeLatexTable(QIODevice& device, const BatchResults& results, const QString& measure = "objective");

} // namespace evoscope
