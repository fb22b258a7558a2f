#pragma once

#include "core/base/formula.h"
