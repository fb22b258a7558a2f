#pragma once

// For programs that include it: nameTrials() and onSameInstance() are in the core.
#include "widgets/results/trial.h"
