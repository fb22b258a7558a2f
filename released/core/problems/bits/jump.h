#pragma once

#include "core/problems/bits/ones_functions.h"
