#pragma once

#include <vector>

namespace evoscope {

/// The chances of 1, 2, ..., `most`, in proportion to k^-exponent.
std::vector<double> powerLaw(int most, double exponent);

} // namespace evoscope
