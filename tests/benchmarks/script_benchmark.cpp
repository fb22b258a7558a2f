#include "core/experiment/running/runner.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"

namespace evoscope::bench {
namespace {

/// By the wall clock until the runs end.
double scriptRate(const QString& algorithm, int threads) {
    constexpr double evaluations = 20 * 50'000;
    const Experiment experiment = test::experimentOf("script:n=100", algorithm, "runs=20 evaluations=50000");
    return evaluations / runToEnd(experiment, {.threads = threads, .refreshSeconds = 0.2})->seconds;
}

} // namespace

void benchmarkScripts(Scoreboard& board) {
    Scoreboard::heading("A script that sums 100 bits (medians of 5)");
    for (const QString algorithm : {"ga", "one-plus-one"}) {
        std::vector<double> single;
        std::vector<double> twin;
        for (int repeat = 0; repeat < 5; ++repeat) {
            single.push_back(scriptRate(algorithm, 1));
            twin.push_back(scriptRate(algorithm, 2));
        }
        board.atLeast(algorithm + ": evaluations a second on one thread", medianOf(single), 300'000);
        board.atLeast(algorithm + ": gain from a second thread", medianOf(twin) / medianOf(single), 1.7);
    }
    const LoadedInstance loaded = loadInstance({.text = "script:n=22"});
    Scoreboard::note("seconds to evaluate all genotypes of 22 bits",
                     displayNumber(secondsOf([&loaded] { loaded.instance->bound(); }), 3));
}

} // namespace evoscope::bench
