#include "core/search/operators/crossover.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace evoscope {

Parameters crossoverParameters(const QString& initial, const std::vector<Choice>& choices) {
    Parameter crossover{.key = "crossover",
                        .label = Tr::tr("Crossover"),
                        .help = Tr::tr("How two parents are combined before mutation."),
                        .type = Parameter::Type::Choice,
                        .initial = initial,
                        .choices = {{"none", Tr::tr("None")}}};
    Parameter rate{.key = "crossover-rate",
                   .label = Tr::tr("Crossover rate"),
                   .help = Tr::tr("The chance that a pair of parents is crossed rather than copied."),
                   .type = Parameter::Type::Real,
                   .initial = "0.8",
                   .minimum = 0,
                   .maximum = 1,
                   .when = {"crossover", {}}};
    for (const Choice& choice : choices) {
        crossover.choices.push_back(choice);
        rate.when.values << choice.id;
    }
    return {crossover, rate};
}

Parameters stringCrossoverParameters(const QString& initial) {
    Parameters parameters = crossoverParameters(
        initial,
        {{"one-point", Tr::tr("One-point")}, {"k-point", Tr::tr("k-point")}, {"uniform", Tr::tr("Uniform")}});
    parameters.push_back({.key = "crossover-points",
                          .label = Tr::tr("Cut points"),
                          .help = Tr::tr("The number of places where the parents are cut."),
                          .initial = "2",
                          .minimum = 1,
                          .maximum = 1e6,
                          .when = {"crossover", {"k-point"}}});
    return parameters;
}

BitString foreseeExchange(const Crossover<BitString>& crossover, int length, Random random) {
    BitString zeros(length);
    BitString ones(length);
    ones.fill();
    crossover(zeros, ones, random);
    return zeros;
}

int crossoverCuts(const Settings& settings, int length) {
    const bool chosenByUser = settings.has("crossover-points");
    const int cuts = chosenByUser ? settings.integer("crossover-points") : 1;
    if (cuts >= length) {
        const QString key = chosenByUser ? "crossover-points" : "crossover";
        throw ParameterError(key, Tr::tr("%1: a genotype of length %2 can be cut in at most %3 places.")
                                      .arg(key, QString::number(length), QString::number(length - 1)));
    }
    return cuts;
}

} // namespace evoscope
