#pragma once

#include "core/experiment/results/run_statistics.h"
