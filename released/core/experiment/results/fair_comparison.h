#pragma once

#include "core/experiment/batch/fair_comparison.h"
