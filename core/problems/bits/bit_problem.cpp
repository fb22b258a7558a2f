#include "core/problems/bits/bit_problem.h"

#include "core/base/tr.h"
#include "core/search/bits/bit_algorithms.h"
#include "core/search/bits/bit_encoding.h"
#include "core/search/local/local_search.h"
#include "core/search/local/neighbourhood.h"

namespace evoscope {
namespace {

/// The fitness of a random string, and of the best of a few local optima, from a fixed seed and budget.
std::pair<double, double> pilotRange(const BitLandscape& landscape, const std::stop_token& stop) {
    RunState run(1, 2'000'000, infinity, stop);
    Neighbourhood neighbourhood(landscape.length(), 1);
    double poor = infinity;
    double good = -infinity;
    try {
        for (int ascent = 0; ascent < 8; ++ascent) {
            const std::unique_ptr<FlipState> state =
                landscape.flipState(initialBits(landscape.length(), true, run.random()));
            poor = std::min(poor, state->fitness());
            do {
                good = std::max(good, state->fitness());
            } while (neighbourhood.takeFirstImprovement(*state, run));
        }
    } catch (const RunInterrupted&) {
        throwIfStopped(stop);
    }
    return {poor, good};
}

} // namespace

Quantities BitProblem::facts() const {
    return {{"bits", Tr::tr("Bits"), static_cast<double>(length())}};
}

LevelScale BitProblem::levelScale(std::optional<double> reference, const std::stop_token& stop) const {
    const FitnessScale units = scale();
    if (const auto all = table(stop)) {
        return {.fitness = levelsFromTable(*all, units)};
    }
    const auto [poor, good] = pilotRange(*this, stop);
    return spreadLevels(*this, poor, good, reference, stop);
}

Table BitProblem::describe(const Solution& solution) const {
    Table rows{.columns = {itemHeading()}};
    for (const int item : solution.items) {
        rows.rows.push_back({static_cast<double>(item)});
    }
    return rows;
}

Table::Column BitProblem::itemHeading() const {
    return {"bit", Tr::tr("Bit set")};
}

std::optional<ObjectiveBound> BitProblem::computeBound(const std::stop_token& stop) const {
    const auto all = table(stop);
    const double optimum = all ? scale().objectiveOf(all->values.back()) : noValue;
    return std::isnan(optimum) ? simpleBound() : ObjectiveBound::optimum(optimum);
}

std::vector<AlgorithmInfo> bitProblemAlgorithms(const Encoding& encoding) {
    return std::vector{generationalGa(encoding), steadyStateGa(encoding), evolutionStrategy(encoding),
                       localSearch()} +
           allTextbookBitAlgorithms();
}

ProblemInfo bitProblemInfo(const GeneratorInfo& generator, const AlgorithmInfo& automatic,
                           const Encoding& encoding) {
    return {.id = generator.id,
            .name = generator.name,
            .help = generator.help,
            .generators = {generator},
            .algorithms = std::vector{automatic} + bitProblemAlgorithms(encoding)};
}

Parameter lengthParameter(int initial, int minimum, int maximum) {
    return {.key = "n",
            .label = Tr::tr("Bits"),
            .help = Tr::tr("The length of the string."),
            .initial = QString::number(initial),
            .minimum = static_cast<double>(minimum),
            .maximum = static_cast<double>(maximum)};
}

} // namespace evoscope
