#include "core/problems/bits/leading_ones.h"

#include "core/base/tr.h"
#include "core/problems/bits/bit_problem.h"
#include "core/search/local/metaheuristics.h"

#include <numeric>

namespace evoscope {
namespace {

/// The first zero at or after `from`, or the length.
int firstZero(const BitString& bits, int from) {
    for (int word = from / 64; word < std::ssize(bits.words()); ++word) {
        const std::uint64_t skipped = word == from / 64 ? (std::uint64_t{1} << (from % 64)) - 1 : 0;
        if (const int ones = std::countr_one(bits.words()[word] | skipped); ones < 64) {
            return (64 * word) + ones;
        }
    }
    return bits.size();
}

class LeadingOnesFlips final : public FlipState {
public:
    explicit LeadingOnesFlips(BitString start) : FlipState(std::move(start)) {
        setFitness(firstZero(bits(), 0));
    }

    double fitnessIfFlipped(int bit) const override {
        return bit == fitness() ? firstZero(bits(), bit + 1) : std::min<double>(bit, fitness());
    }

private:
    double update(int bit) override { return fitnessIfFlipped(bit); }
};

class LeadingOnes final : public BitProblem {
public:
    explicit LeadingOnes(int length) : length_(length) {}

    int length() const override { return length_; }
    double fitness(const BitString& bits) const override { return firstZero(bits, 0); }
    std::unique_ptr<FlipState> flipState(BitString bits) const override {
        return std::make_unique<LeadingOnesFlips>(std::move(bits));
    }
    bool countsLeadingOnes() const override { return true; }
    std::optional<double> mostFitnessValues() const override { return length_ + 1; }

    FitnessScale scale() const override { return {.objectiveName = Tr::phrase("Leading ones")}; }
    LevelScale levelScale(std::optional<double> /*reference*/,
                          const std::stop_token& /*stop*/) const override {
        LevelScale levels{.fitness = std::vector<double>(length_), .fitnessName = scale().objectiveName};
        std::iota(levels.fitness.begin(), levels.fitness.end(), 1.0);
        return levels;
    }
    Verdict check(const Solution& solution) const override {
        const std::vector<bool> chosen = chosenItems(solution, length_);
        return {.objective = static_cast<double>(std::ranges::find(chosen, false) - chosen.begin())};
    }

protected:
    std::optional<ObjectiveBound> computeBound(const std::stop_token& /*stop*/) const override {
        return ObjectiveBound::optimum(static_cast<double>(length_));
    }

private:
    int length_;
};

} // namespace

ProblemInfo leadingOnesProblem() {
    return bitProblemInfo({.id = "leading-ones",
                           .name = Tr::tr("LeadingOnes"),
                           .help = Tr::tr("Maximise the number of ones before the first zero."),
                           .parameters = {lengthParameter(16)},
                           .generate =
                               [](const Settings& settings, const std::stop_token&) {
                                   return std::make_shared<LeadingOnes>(settings.integer("n"));
                               }},
                          automaticMemetic());
}

} // namespace evoscope
