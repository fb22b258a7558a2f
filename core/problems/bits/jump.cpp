#include "core/problems/bits/jump.h"

#include "core/base/tr.h"
#include "core/problems/bits/counting_problem.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {
namespace {

double jumpValue(int length, int gap, int ones) {
    return ones <= length - gap || ones == length ? gap + ones : length - ones;
}

class Jump final : public CountingProblem {
public:
    Jump(int length, int gap)
        : CountingProblem(allOnes(length), std::bind_front(jumpValue, length, gap)), gap_(gap) {}

    FitnessScale scale() const override { return {.objectiveName = Tr::phrase("Fitness")}; }
    LevelScale levelScale(std::optional<double> /*reference*/,
                          const std::stop_token& /*stop*/) const override {
        LevelScale levels{.fitness = values(), .fitnessName = scale().objectiveName};
        std::erase(levels.fitness, 1.0); // the lowest
        return levels;
    }
    Verdict check(const Solution& solution) const override {
        const int zeros = length() - agreement(solution);
        const bool inValley = zeros > 0 && zeros < gap_;
        return {.objective = static_cast<double>(inValley ? zeros : length() + gap_ - zeros)};
    }

private:
    int gap_;
};

std::shared_ptr<const Instance> generateJump(const Settings& settings, const std::stop_token& /*stop*/) {
    if (settings.integer("k") > settings.integer("n")) {
        throw ParameterError(
            "k", Tr::tr("k: expected at most n = %1, found %2.").arg(settings.text("n"), settings.text("k")));
    }
    return std::make_shared<Jump>(settings.integer("n"), settings.integer("k"));
}

} // namespace

ProblemInfo jumpProblem() {
    return bitProblemInfo(
        {.id = "jump",
         .name = Tr::tr("Jump"),
         .help = Tr::tr("Like OneMax, but the last k − 1 steps before the optimum lead downhill, so k bits "
                        "must flip at once."),
         .parameters = {lengthParameter(20),
                        {.key = "k",
                         .label = Tr::tr("Gap (k)"),
                         .help = Tr::tr("The distance from the local optima to the optimum."),
                         .initial = "3",
                         .minimum = 1,
                         .maximum = BitProblem::mostBits}},
         .generate = generateJump},
        automaticMemetic());
}

} // namespace evoscope
