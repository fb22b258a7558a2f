#include "core/problems/bits/ones_functions.h"

#include "core/base/tr.h"
#include "core/problems/bits/counting_problem.h"
#include "core/search/local/metaheuristics.h"

namespace evoscope {

namespace {

/// The fitness of n bits with so many ones. k is the problem's own parameter, if it has one.
using OnesFormula = double (*)(int n, int k, int ones);

class OnesFunction final : public CountingProblem {
public:
    OnesFunction(int length, int width, OnesFormula formula)
        : CountingProblem(allOnes(length), std::bind_front(formula, length, width)) {}

    FitnessScale scale() const override {
        return {.objectiveName = Tr::phrase("Fitness"),
                .integral =
                    std::ranges::all_of(values(), [](double value) { return value == std::trunc(value); })};
    }
    LevelScale levelScale(std::optional<double> /*reference*/,
                          const std::stop_token& /*stop*/) const override {
        LevelScale levels{.fitness = values(), .fitnessName = Tr::phrase("Fitness")};
        std::erase(levels.fitness, std::ranges::min(values()));
        return levels;
    }
    Verdict check(const Solution& solution) const override {
        return {.objective = values()[agreement(solution)]};
    }
};

Parameter widthParameter(const QString& label, const QString& help, int initial) {
    return {.key = "k",
            .label = label,
            .help = help,
            .initial = QString::number(initial),
            .minimum = 1,
            .maximum = BitProblem::mostBits};
}

ProblemInfo onesProblem(GeneratorInfo generator, OnesFormula formula) {
    generator.generate = [formula](const Settings& settings, const std::stop_token&) {
        const int length = settings.integer("n");
        const int width = settings.has("k") ? settings.integer("k") : 0;
        if (width > length) {
            throw ParameterError(
                "k",
                Tr::tr("k: expected at most n = %1, found %2.").arg(settings.text("n"), settings.text("k")));
        }
        return std::make_shared<OnesFunction>(length, width, formula);
    };
    return bitProblemInfo(generator, automaticMemetic());
}

} // namespace

ProblemInfo jumpProblem() {
    return onesProblem(
        {.id = "jump",
         .name = Tr::tr("Jump"),
         .help = Tr::tr("Like OneMax, but the last k − 1 steps before the optimum lead downhill, so k bits "
                        "must flip at once."),
         .parameters = {lengthParameter(20),
                        widthParameter(Tr::tr("Gap (k)"),
                                       Tr::tr("The distance from the local optima to the optimum."), 3)}},
        [](int n, int k, int ones) -> double { return ones <= n - k || ones == n ? k + ones : n - ones; });
}

ProblemInfo trapProblem() {
    return onesProblem(
        {.id = "trap",
         .name = Tr::tr("Trap"),
         .help = Tr::tr("Fitness counts the zeros and so leads away from the optimum, which is all ones."),
         .parameters = {lengthParameter(8)}},
        [](int n, int, int ones) -> double { return ones == n ? n + 1 : n - ones; });
}

ProblemInfo twoMaxProblem() {
    return onesProblem(
        {.id = "twomax",
         .name = Tr::tr("TwoMax"),
         .help =
             Tr::tr("Maximise the number of ones or of zeros, whichever is greater, so there are two peaks."),
         .parameters = {lengthParameter(30, 2)}},
        [](int n, int, int ones) -> double { return std::max(ones, n - ones); });
}

ProblemInfo cliffProblem() {
    return onesProblem(
        {.id = "cliff",
         .name = Tr::tr("Cliff"),
         .help = Tr::tr("Like OneMax, but fitness drops k steps before the optimum, and then rises again."),
         .parameters = {lengthParameter(20),
                        widthParameter(Tr::tr("Height (k)"),
                                       Tr::tr("The distance from the local optima to the optimum."), 4)}},
        [](int n, int k, int ones) -> double { return ones <= n - k ? ones : ones - k + 0.5; });
}

ProblemInfo plateauProblem() {
    return onesProblem(
        {.id = "plateau",
         .name = Tr::tr("Plateau"),
         .help = Tr::tr("Like OneMax, but fitness is flat for the last k − 1 steps before the optimum."),
         .parameters = {lengthParameter(20),
                        widthParameter(Tr::tr("Width (k)"),
                                       Tr::tr("The distance from the edge of the plateau to the optimum."),
                                       3)}},
        [](int n, int k, int ones) -> double { return ones == n ? n : std::min(ones, n - k); });
}

ProblemInfo needleProblem() {
    return onesProblem(
        {.id = "needle",
         .name = Tr::tr("Needle"),
         .help = Tr::tr(
             "The string of all ones has fitness 1 and every other string has 0, so nothing shows the way."),
         .parameters = {lengthParameter(8)}},
        [](int n, int, int ones) -> double { return ones == n ? 1 : 0; });
}

} // namespace evoscope
