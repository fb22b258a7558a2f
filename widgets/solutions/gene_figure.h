#pragma once

#include "core/search/genes.h"
#include "widgets/plot/figure.h"

namespace evoscope {

/// The value of each gene: on a board if there are few of both, and otherwise as dots.
Figure geneFigure(const Genes& genes, const Solution& solution);

} // namespace evoscope
