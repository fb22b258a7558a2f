#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"

#include <ga/GA1DBinStrGenome.h>
#include <ga/GASimpleGA.h>

namespace evoscope::bench {
namespace {

constexpr int generations = 1000;
constexpr int offspringPerRun = 100 * generations;

float galibOneMax(GAGenome& genome) {
    const auto& bits = dynamic_cast<const GA1DBinaryStringGenome&>(genome);
    int ones = 0;
    for (int gene = 0; gene < bits.length(); ++gene) {
        ones += bits.gene(gene);
    }
    return static_cast<float>(ones);
}

/// GAlib's tournament is between two individuals.
double galibRate(int bits, int runs) {
    return runs * offspringPerRun / secondsOf([=] {
               for (int run = 0; run < runs; ++run) {
                   GASimpleGA ga(GA1DBinaryStringGenome(bits, galibOneMax));
                   ga.populationSize(100);
                   ga.nGenerations(generations);
                   ga.pMutation(1.0F / static_cast<float>(bits));
                   ga.pCrossover(0);
                   ga.elitist(gaFalse);
                   ga.scaling(GANoScaling());
                   ga.selector(GATournamentSelector());
                   ga.evolve(run + 1);
               }
           });
}

/// By the wall clock until the runs end, with every level of every generation recorded and all bounds being
/// computed beside them.
double evoscopeRate(int bits, int runs, int threads) {
    const Experiment experiment = test::experimentOf(
        QStringLiteral("onemax:n=%1").arg(bits), "ga",
        QStringLiteral("population=100 tournament=2 iterations=%1 runs=%2").arg(generations).arg(runs));
    return runs * offspringPerRun /
           runToEnd(experiment, {.threads = threads, .theory = TheoryScope::All, .refreshSeconds = 0.2})
               ->seconds;
}

} // namespace

void benchmarkGa(Scoreboard& board) {
    Scoreboard::heading("Generational GA on OneMax, population 100, tournament 2, rate 1/n (medians of 5)");
    for (const int bits : {100, 1000}) {
        std::vector<double> galib;
        std::vector<double> single;
        std::vector<double> twin;
        for (int repeat = 0; repeat < 5; ++repeat) {
            galib.push_back(galibRate(bits, 10) / 1e6);
            single.push_back(evoscopeRate(bits, 200, 1) / 1e6);
            twin.push_back(evoscopeRate(bits, 200, 2) / 1e6);
        }
        const QString size = QStringLiteral("n = %1: ").arg(bits);
        Scoreboard::note(size + "GAlib, million offspring a second", displayNumber(medianOf(galib), 3));
        Scoreboard::note(size + "Evoscope, million offspring a second", displayNumber(medianOf(single), 3));
        board.atLeast(size + "times GAlib", medianOf(single) / medianOf(galib), 3);
        board.atLeast(size + "gain from a second thread", medianOf(twin) / medianOf(single), 1.7);
    }
}

} // namespace evoscope::bench
