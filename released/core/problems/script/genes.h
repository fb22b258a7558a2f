#pragma once

#include "core/search/genes.h"
