#include "core/theory/optima_bounds.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"

namespace evoscope::bench {

void benchmarkTheory(Scoreboard& board) {
    Scoreboard::heading("Theory: seconds, from a fresh instance");
    for (const QString instance :
         {"nk:n=20,k=4", "max-sat:n=20,max-weight=100", "max-cut:n=20,weights=spread"}) {
        int levels = 0;
        const double seconds = secondsOf([&] {
            levels = prepare(test::experimentOf(instance, "ga"), TheoryScope::Bounds)->levels.count();
        });
        board.atMost(QStringLiteral("A and B of %1, %2 levels").arg(instance).arg(levels), seconds, 3);
    }
    board.atMost("100 generations of nk:n=20 with the infinite population",
                 secondsOf([] { test::outcomeOf("nk:n=20", "ga", "iterations=100"); }), 3);
    for (const auto& [algorithm, settings] : {std::pair{"ga", "population=100"},
                                              {"ga", "population=100 elitism=1"},
                                              {"steady-ga", "population=100"},
                                              {"es", "population=100 offspring=100"}}) {
        const auto bound = [own = algorithm, all = QString(settings) + " iterations=1000"] {
            runToEnd(test::experimentOf("onemax:n=100", own, all), {.theory = TheoryScope::Band});
        };
        board.atMost(QStringLiteral("Band of %1 %2, n = 100, 1,000 iterations").arg(algorithm, settings),
                     secondsOf(bound), 2);
    }
    board.atMost("Band of the first lesson", secondsOf([] {
                     test::boundedOutcomeOf("onemax:n=30", "ga", "population=20 init=zeros iterations=100");
                 }),
                 0.1);
    const auto exactly = [&board](const QString& what, const QString& instance, const QString& algorithm,
                                  const QString& settings, double most) {
        std::shared_ptr<const Snapshot> outcome;
        board.atMost(
            what, secondsOf([&] { outcome = test::boundedOutcomeOf(instance, algorithm, settings); }), most);
        double widest = 0;
        for (const auto& frame : outcome->frames) {
            for (int level = 1; level <= outcome->about().levels.count(); ++level) {
                const LevelBounds bounds = outcome->boundsAt(*frame, level);
                const double missing = frame->exact ? 0 : 1;
                widest = std::max(
                    widest, std::isnan(bounds.upper - bounds.lower) ? missing : bounds.upper - bounds.lower);
            }
        }
        board.atMost("  its widest band", widest, 0.01);
    };
    exactly("The (1+1) EA's exact time on jump:n=1000", "jump:n=1000", "one-plus-one", "iterations=100", 2);
    exactly("Its curve for 300 iterations on nk:n=12", "nk:n=12", "one-plus-one", "iterations=300", 2);
    exactly("100 generations of the limit with uniform crossover on nk:n=12", "nk:n=12", "ga",
            "crossover=uniform iterations=100", 2);
    exactly("The band of a (5+10)-ES on onemax:n=30", "onemax:n=30", "es",
            "population=5 offspring=10 iterations=1000", 5);
    board.atMost("Peak memory so far, MB", peakMegabytes(), 300);
    double slowest = 0;
    for (const int distinct : {300, 20'000, 50'000, 63'000, 80'000, 99'000, 100'000}) {
        slowest = std::max(slowest, secondsOf([distinct] { schnabelBounds(100'000, distinct, 0.95); }));
    }
    board.atMost("Schnabel bounds for 100,000 trials, slowest", slowest, 5);
}

} // namespace evoscope::bench
