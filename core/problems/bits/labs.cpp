#include "core/problems/bits/labs.h"

#include "core/base/tr.h"
#include "core/problems/bits/bit_problem.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {
namespace {

/// With signs s, C(k) is the sum of s(i) s(i+k), and the energy is the sum of C(k)² for k = 1 .. n-1.
/// Flipping s(i) changes C(k) by -2 s(i) (s(i+k) + s(i-k)).
class LabsFlips final : public FlipState {
public:
    explicit LabsFlips(BitString start)
        : FlipState(std::move(start)),
          length_(bits().size()),
          forwards_(2 * length_),
          backwards_(2 * length_),
          correlations_(length_) {
        for (int bit = 0; bit < length_; ++bit) {
            setSign(bit);
        }
        double energy = 0;
        for (int lag = 1; lag < length_; ++lag) {
            for (int bit = 0; bit + lag < length_; ++bit) {
                correlations_[lag] += forwards_[bit] * forwards_[bit + lag];
            }
            energy += correlations_[lag] * correlations_[lag];
        }
        setFitness(-energy);
    }

    double fitnessIfFlipped(int bit) const override {
        int energy = 0;
        for (int lag = 1; lag < length_; ++lag) {
            const auto correlation = static_cast<std::int16_t>(correlations_[lag] + change(bit, lag));
            energy += correlation * correlation;
        }
        return -energy;
    }

private:
    int change(int bit, int lag) const {
        return -2 * forwards_[bit] * (forwards_[bit + lag] + backwards_[length_ - 1 - bit + lag]);
    }

    void setSign(int bit) { forwards_[bit] = backwards_[length_ - 1 - bit] = bits()[bit] ? 1 : -1; }

    double update(int bit) override {
        const double fitness = fitnessIfFlipped(bit);
        for (int lag = 1; lag < length_; ++lag) {
            correlations_[lag] += change(bit, lag);
        }
        setSign(bit);
        return fitness;
    }

    int length_;
    /// The signs in both directions, each followed by zeros, so that the loops need no tests.
    std::vector<int> forwards_;
    std::vector<int> backwards_;
    std::vector<int> correlations_;
};

class Labs final : public BitProblem {
public:
    /// Energies fit an int.
    static constexpr int longest = 1000;

    explicit Labs(int length) : length_(length) {}

    int length() const override { return length_; }
    double fitness(const BitString& bits) const override { return LabsFlips(bits).fitness(); }
    std::unique_ptr<FlipState> flipState(BitString bits) const override {
        return std::make_unique<LabsFlips>(std::move(bits));
    }
    /// Energies differ by multiples of 4, and the constant sequence has the highest.
    std::optional<double> mostFitnessValues() const override {
        return std::floor((length_ - 1.0) * length_ * (2 * length_ - 1) / 24) + 1;
    }

    FitnessScale scale() const override {
        return {.objectiveName = Tr::phrase("Energy"), .minimise = true, .selectionMargin = 1};
    }
    Verdict check(const Solution& solution) const override {
        const std::vector<bool> chosen = chosenItems(solution, length_);
        Verdict verdict{.objective = 0};
        for (int lag = 1; lag < length_; ++lag) {
            double correlation = 0;
            for (int bit = lag; bit < length_; ++bit) {
                correlation += chosen[bit] == chosen[bit - lag] ? 1 : -1;
            }
            verdict.objective += correlation * correlation;
        }
        return verdict;
    }

protected:
    /// A sum of an odd number of signs is not 0.
    std::optional<ObjectiveBound> simpleBound() const override {
        return ObjectiveBound{
            .value = std::floor(length_ / 2.0), .name = Tr::phrase("Parity bound"), .loose = true};
    }

private:
    int length_;
};

} // namespace

ProblemInfo labsProblem() {
    return bitProblemInfo(
        {.id = "labs",
         .name = Tr::tr("Low autocorrelation"),
         .help = Tr::tr(
             "Find a sequence of signs whose autocorrelations have the least sum of squares, its energy."),
         .parameters = {lengthParameter(16, 2, Labs::longest)},
         .generate = [](const Settings& settings,
                        const std::stop_token&) { return std::make_shared<Labs>(settings.integer("n")); }},
        automaticTabuSearch());
}

} // namespace evoscope
