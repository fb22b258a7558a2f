#pragma once

#include "core/experiment/batch/trial_batches.h"
