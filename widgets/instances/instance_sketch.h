#pragma once // internal

#include "core/experiment/setup/instance_source.h"
#include "widgets/instances/sketch.h"

namespace evoscope {

/// It takes about as long as reading the instance, and never calls a script. Throws Cancelled.
Sketch sketchOf(const Instance& instance, const std::stop_token& stop = {});
/// That sketch, under a sentence on what is to be found.
Figure instanceFigure(const LoadedInstance& loaded, const std::stop_token& stop = {});

} // namespace evoscope
