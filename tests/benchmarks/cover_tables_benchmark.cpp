#include "core/experiment/analysis/rank_tests.h"
#include "core/experiment/output/summary.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/solver_runs.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace evoscope::bench {
namespace {

using Outcome = std::shared_ptr<const Snapshot>;

/// Means over the runs of the GA on some instances.
struct GanpTally {
    MeanOfKnown atOwnBest;
    MeanOfKnown percentOver;
    MeanOfKnown squareOfPercent;
    double runs = 0;
    MeanOfKnown integralShare;
    MeanOfKnown secondsToBest;
    MeanOfKnown seconds;

    void add(const Snapshot& outcome, double published) {
        const Summary summary = summarise(outcome);
        for (const RunResult& run : outcome.runs) {
            atOwnBest.add(run.objective == summary.best->objective ? 1 : 0);
            const double percent = 100 * (run.objective - published) / published;
            percentOver.add(percent);
            squareOfPercent.add(percent * percent);
            ++runs;
            integralShare.add(run.measure("lp_integral_share"));
            secondsToBest.add(run.secondsToBest);
            seconds.add(run.seconds);
        }
    }

    /// Half the width of the 95% interval of the mean percentage.
    double margin() const {
        return 1.96 * std::sqrt(std::max(0.0, squareOfPercent.value() - std::pow(percentOver.value(), 2)) /
                                (runs - 1));
    }

    QString text() const {
        return QString::asprintf("P %.2f  σ %.2f ± %.2f  χ %.2f  best after %.2f s of %.2f",
                                 atOwnBest.value(), percentOver.value(), margin(), integralShare.value(),
                                 secondsToBest.value(), seconds.value());
    }
};

Outcome ganpRuns(const QString& instance, const QString& settings, int runs = 10) {
    return runToEnd(test::experimentOf(instance, "ganp", QStringLiteral("runs=%1 ").arg(runs) + settings),
                    {.refreshSeconds = 1});
}

QString coverPath(const QString& file) {
    return test::sharedPath("data/scp/" + file);
}

void benchmarkSeries(Scoreboard& board, const QString& series) {
    GanpTally uniform;
    GanpTally weakened;
    GanpTally strict;
    std::vector<double> cores;
    for (const QString& file : coverFiles(series)) {
        const double published = test::publishedValue("scp/" + file);
        const Outcome outcome = ganpRuns(coverPath(file), {});
        weakened.add(*outcome, published);
        strict.add(*ganpRuns(coverPath(file), "crossover=lp-strict"), published);
        uniform.add(*ganpRuns(coverPath(file), "selection=uniform mutation-rate=0.2"), published);
        cores.push_back(outcome->runs.front().measure("core_columns"));
        if (series.startsWith("nr")) {
            GanpTally alone;
            alone.add(*outcome, published);
            Scoreboard::note("  " + file,
                             QString::asprintf("known %g  bound %g  found %g  ", published, outcome->bound(),
                                               summarise(*outcome).best->objective) +
                                 alone.text());
        }
    }
    const auto [least, most] = std::ranges::minmax(cores);
    Scoreboard::note(
        QStringLiteral("series %1, %2 files, core %3-%4").arg(series).arg(cores.size()).arg(least).arg(most),
        weakened.text());
    Scoreboard::note("  strict", strict.text());
    Scoreboard::note("  uniform selection, mutation rate 0.2", uniform.text());
    const std::map<QString, double> publishedErrors{{"4", 0.09}, {"5", 0.27}, {"c", 0.26}, {"nrg", 0.54}};
    if (publishedErrors.contains(series)) {
        board.atMost("  its σ less the sampling error", uniform.percentOver.value() - uniform.margin(),
                     publishedErrors.at(series));
    }
}

} // namespace

void benchmarkCoverTables(Scoreboard& board) {
    Scoreboard::heading("GA with LP crossover, 10 runs: share P at its best, mean percent σ over the known "
                        "value, integral share χ");
    for (const char* series : {"4", "5", "6", "a", "b", "c", "d", "nre", "nrf", "nrg", "nrh"}) {
        benchmarkSeries(board, series);
    }
    Scoreboard::heading("The same on colouring and Steiner instances");
    const std::vector<std::tuple<QString, double, const char*>> cases{{"erdos:d=9", 26, "0.05"},
                                                                      {coverPath("scpclr10.txt"), 25, "0.05"},
                                                                      {coverPath("scpclr11.txt"), 23, "0.05"},
                                                                      {coverPath("scpclr12.txt"), 23, "0.02"},
                                                                      {coverPath("scpclr13.txt"), 23, "0.01"},
                                                                      {coverPath("data.27"), 18, "0.1"},
                                                                      {coverPath("data.45"), 30, "0.1"},
                                                                      {coverPath("data.81"), 61, "0.02"},
                                                                      {coverPath("data.135"), 103, "0.01"},
                                                                      {coverPath("data.243"), 198, "0.005"}};
    for (const auto& [instance, known, rate] : cases) {
        const Outcome outcome = ganpRuns(instance, QStringLiteral("mutation-rate=") + rate);
        GanpTally tally;
        tally.add(*outcome, known);
        Scoreboard::note(outcome->setup->instance.name,
                         QString::asprintf("found %g  ", summarise(*outcome).best->objective) + tally.text());
    }
}

void benchmarkCoverCrossovers(Scoreboard& /*board*/) {
    constexpr int runs = 30;
    Scoreboard::heading("Runs of 30 at the known value, with the 95% interval of their share, for "
                        "populations of 20, 50, 100 and 200");
    for (const auto& [file, rate, iterations] : {std::tuple{"scp41.txt", "0.1", 1000},
                                                 {"scp41.txt", "0.1", 10'000},
                                                 {"scpnrg2.txt", "0.1", 10'000},
                                                 {"data.243", "0.005", 10'000},
                                                 {"scpclr12.txt", "0.02", 10'000}}) {
        const double known = test::publishedValue(QStringLiteral("scp/") + file);
        for (const QString crossover : {"lp", "uniform crossover-rate=0.8", "none"}) {
            QStringList cells;
            for (const int population : {20, 50, 100, 200}) {
                const Outcome outcome = ganpRuns(
                    coverPath(file),
                    QStringLiteral("mutation-rate=%1 population=%2 target=%3 iterations=%4 crossover=%5")
                        .arg(rate)
                        .arg(population)
                        .arg(known)
                        .arg(iterations)
                        .arg(crossover),
                    runs);
                GanpTally tally;
                tally.add(*outcome, known);
                const auto successes =
                    static_cast<int>(std::ranges::count(outcome->runs, known, &RunResult::objective));
                const auto [low, high] = successInterval(successes, runs);
                cells << QString::asprintf("%d (%.2f–%.2f, σ %.2f ± %.2f)", successes, low, high,
                                           tally.percentOver.value(), tally.margin());
            }
            Scoreboard::note(QStringLiteral("%1, %2 iterations, %3")
                                 .arg(file)
                                 .arg(iterations)
                                 .arg(crossover.section(u' ', 0, 0)),
                             cells.join("  "));
        }
    }
}

} // namespace evoscope::bench
