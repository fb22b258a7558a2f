#include "core/base/tr.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/metaheuristics.h"
#include "core/search/local/walk.h"

namespace evoscope {
namespace {

/// Evenly spaced quantiles of the exponential distribution. A loss is accepted with probability
/// exp(-loss / T) if it is less than T times one of them.
const std::vector<double>& exponentialQuantiles() {
    static const std::vector<double> quantiles = [] {
        std::vector<double> values(4096);
        for (std::size_t index = 0; index < values.size(); ++index) {
            // Rounded, so that the last bit of a platform's logarithm does not matter.
            values[index] = std::round(-1e6 * std::log((static_cast<double>(index) + 0.5) / 4096)) / 1e6;
        }
        return values;
    }();
    return quantiles;
}

class Annealing final : public Walk {
public:
    Annealing(std::shared_ptr<const BitLandscape> landscape, RunState& run)
        : Walk(std::move(landscape), run) {}

    /// Temperatures are measured in the mean effect of a flip on a random string.
    void start() override {
        jumpToRandom();
        double total = 0;
        for (int bit = 0; bit < length(); ++bit) {
            total += std::abs(fitnessIfFlipped(bit) - state().fitness());
        }
        typicalChange_ = total / length();
        sweep_ = 0;
    }

    void step() override {
        if (sweep_ == sweeps_) {
            sweeps_ = std::min(2 * sweeps_, longestCooling);
            start();
        }
        sweepAt(typicalChange_ * std::lerp(hottest, coldest, static_cast<double>(++sweep_) / sweeps_));
    }

private:
    static constexpr double hottest = 0.6;
    static constexpr double coldest = 0.04;
    static constexpr int longestCooling = 1 << 17;

    double fitnessIfFlipped(int bit) {
        run().countEvaluation();
        return state().fitnessIfFlipped(bit);
    }

    void sweepAt(double temperature) {
        const std::vector<double>& quantiles = exponentialQuantiles();
        for (int bit = 0; bit < length(); ++bit) {
            // Now and then a neutral flip is refused too, or sweeps on a plateau would go round in circles.
            const double tolerance = temperature * (quantiles[random().bits() % 4096] - 0.02);
            const double loss = state().fitness() - fitnessIfFlipped(bit);
            if (loss < 0 || loss <= tolerance) {
                state().flip(bit);
                noteMove();
            }
        }
    }

    double typicalChange_ = 0;
    int sweep_ = 0;
    int sweeps_ = 32;
};

} // namespace

AlgorithmInfo automaticAnnealing() {
    return automaticAlgorithm(
        Tr::tr("Simulated annealing with incremental evaluation, repeated with ever slower cooling."),
        100'000, [](const PlanRequest& request) {
            return walkPlan<Annealing>(landscapeOf(request), Tr::phrase("Simulated annealing"));
        });
}

} // namespace evoscope
