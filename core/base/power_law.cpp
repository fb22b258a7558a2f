#include "core/base/power_law.h"

#include <cmath>
#include <numeric>

namespace evoscope {

std::vector<double> powerLaw(int most, double exponent) {
    std::vector<double> chances;
    for (int value = 1; value <= most; ++value) {
        chances.push_back(std::pow(value, -exponent));
    }
    const double total = std::accumulate(chances.rbegin(), chances.rend(), 0.0);
    for (double& chance : chances) {
        chance /= total;
    }
    return chances;
}

} // namespace evoscope
