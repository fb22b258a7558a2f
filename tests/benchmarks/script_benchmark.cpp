#include "core/experiment/running/runner.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/solver_runs.h"
#include "tests/support/fixtures.h"
#include "tests/support/own_scripts.h"

namespace evoscope::bench {
namespace {

/// By the wall clock until the runs end.
double scriptRate(const QString& algorithm, int threads) {
    constexpr double evaluations = 20 * 50'000;
    const Experiment experiment = test::experimentOf("script:n=100", algorithm, "runs=20 evaluations=50000");
    return evaluations / runToEnd(experiment, {.threads = threads, .refreshSeconds = 0.2})->seconds;
}

/// Children a second on one thread.
double childRate(Experiment experiment, double evaluations) {
    experiment.settings["evaluations"] = plainNumber(evaluations);
    std::vector<double> rates(5);
    std::ranges::generate(rates, [&] {
        return evaluations /
               runToEnd(experiment, {.threads = 1, .theory = TheoryScope::None, .refreshSeconds = 0.2})
                   ->seconds;
    });
    return medianOf(rates);
}

void benchmarkOwnOperators(Scoreboard& board) {
    Scoreboard::heading(
        "Operators of one's own on onemax:n=100: children a second on one thread (medians of 5)");
    const QString instance = "onemax:n=100";
    for (const QString algorithm : {"ga", "one-plus-one"}) {
        board.atLeast(
            algorithm + ": a mutate that flips one bit",
            childRate(test::withScript(instance, algorithm,
                                       "function mutate(x) local i = math.random(n); x[i] = 1 - x[i] end"),
                      1e6),
            500'000);
        const double builtIn = childRate(test::experimentOf(instance, algorithm), 1e7);
        const QString binomial = "function flips(r) local w = 1 for i = 1, r do w = w * (n - i + 1) / i / (n "
                                 "- 1) end return w end";
        Scoreboard::note(algorithm + ": built in", displayNumber(builtIn, 3));
        board.atLeast(algorithm + ": flips with the same law, over that",
                      childRate(test::withScript(instance, algorithm, binomial), 1e7) / builtIn, 0.9);
    }
    Scoreboard::note("the template plain-ga",
                     displayNumber(childRate(test::experimentOf(instance, "plain-ga"), 5e4), 3));
}

void benchmarkCourseFiles(Scoreboard& board) {
    Scoreboard::heading(
        "auto on the files of courses: the worst gap of two runs of at most 10 s, in percent");
    for (const auto& [file, best, allowed] : {std::tuple{"qap/nug12.txt", 578.0, 0.0},
                                              {"qap/chr12a.txt", 9552.0, 0.0},
                                              {"flow-shop/tai20_5_0.fsp", 1278.0, 0.0},
                                              {"qap/nug20.txt", 2570.0, 1.0},
                                              {"flow-shop/tai20_10_0.fsp", 1582.0, 1.0}}) {
        const auto outcome = solveShared(file, "script", "auto", 10, 2, best);
        board.atMost(file + (": " + describeRuns(*outcome)), worstGapPercent(*outcome, best), allowed);
    }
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
    benchmarkOwnOperators(board);
    benchmarkCourseFiles(board);
}

} // namespace evoscope::bench
