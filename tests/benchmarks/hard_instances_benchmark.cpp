#include "core/experiment/running/runner.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/solver_runs.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QRegularExpression>

#include <ranges>

namespace evoscope::bench {
namespace {

constexpr int seeds = 3;

double percentAbove(double value, double best) {
    return std::isnan(value) ? infinity : 100 * (value - best) / std::max(std::abs(best), 1.0);
}

/// Runs on a shared instance to minimise, and how far each ends above its best known value.
struct Gaps {
    double mean = 0;
    double worst = 0;
    QString text;

    /// A run ends once it is within `enough` percent.
    static Gaps of(const QString& file, const QString& algorithm, double seconds, int runs = seeds,
                   double enough = 0) {
        const double best = test::publishedValue(file);
        const LoadedInstance instance = loadInstance({.text = test::sharedPath("data/" + file)});
        const QString settings = QStringLiteral("time-limit=%1 target=%2 seed=")
                                     .arg(seconds)
                                     .arg(plainNumber(std::floor(best + (enough / 100 * std::abs(best)))));
        Gaps gaps;
        std::vector<double> times;
        for (int seed = 1; seed <= runs; ++seed) {
            const RunResult run =
                runToEnd(test::experimentOf(instance, algorithm, settings + QString::number(seed)),
                         {.threads = 1, .theory = TheoryScope::None, .refreshSeconds = 0.2})
                    ->runs.front();
            const double gap = percentAbove(run.feasible ? run.objective : noValue, best);
            gaps.mean += gap / runs;
            gaps.worst = std::max(gaps.worst, gap);
            gaps.text += (run.feasible ? plainNumber(run.objective) : QStringLiteral("none")) + u' ';
            times.push_back(run.secondsToBest);
        }
        gaps.text += QStringLiteral("(%1%, %2 s)")
                         .arg(QString::number(gaps.mean, 'f', 3), QString::number(medianOf(times), 'f', 2));
        return gaps;
    }
};

} // namespace

void benchmarkHardModels(Scoreboard& board) {
    Scoreboard::heading("0-1 models in 10 s on one thread: auto with three seeds, mip, CBC");
    const QStringList files = QDir(test::sharedPath("data/blp"))
                                  .entryList({"*.mps", "*.mps.gz"})
                                  .replaceInStrings(QRegularExpression("^"), "blp/");
    struct Row {
        Gaps own;
        Gaps mip;
        double cbc = 0;
        double worstInMinute = 0;
    };
    const std::vector<Row> rows = inPairs(files, [](const QString& file) {
        Row row{Gaps::of(file, "auto", 10), Gaps::of(file, "mip", 10, 1),
                objectiveByCbc(test::sharedPath("data/" + file), 10)};
        row.worstInMinute = row.own.worst <= 1 ? row.own.worst : Gaps::of(file, "auto", 60, seeds, 1).worst;
        return row;
    });
    MeanOfKnown own;
    MeanOfKnown cbc;
    double worst = 0;
    for (int index = 0; index < files.size(); ++index) {
        const Row& row = rows[index];
        Scoreboard::note(files[index],
                         QStringLiteral("%1; %2; %3").arg(row.own.text, row.mip.text, plainNumber(row.cbc)));
        if (files[index].contains(u"cap6000") || files[index].contains(u"p2756")) {
            board.atMost("  gap of mip, %", row.mip.worst, 0);
        }
        worst = std::max(worst, row.worstInMinute);
        // A model on which CBC finds nothing is left out of both means.
        if (std::isfinite(row.cbc)) {
            own.add(row.own.mean);
            cbc.add(percentAbove(row.cbc, test::publishedValue(files[index])));
        }
    }
    board.atMost(
        "models on which some run is infeasible",
        static_cast<double>(std::ranges::count(rows, infinity, [](const Row& row) { return row.own.worst; })),
        0);
    board.atMost("mean gap against CBC's, %", own.value(), cbc.value());
    board.atMost("worst gap within 60 s, %", worst, 1);
}

void benchmarkHardFormulas(Scoreboard& board) {
    Scoreboard::heading("auto on formulas that encode circuits: three seeds on one thread");
    const auto gapsOf = [](const QString& file, double seconds) {
        Gaps gaps = Gaps::of("maxsat/" + file, "auto", seconds);
        Scoreboard::note(QStringLiteral("%1, %2 s").arg(file).arg(seconds), gaps.text);
        return gaps;
    };
    board.atMost("  some run infeasible", std::isinf(gapsOf("large_industrial.wcnf", 1).worst) ? 1 : 0, 0);
    board.atMost("  worst gap, %", gapsOf("large_industrial.wcnf", 10).worst, 0);
    board.atMost("  worst gap, %", gapsOf("af-synthesis_stb_50_40_6.wcnf", 10).worst, percentAbove(120, 115));
}

void benchmarkDenseCliques(Scoreboard& board) {
    Scoreboard::heading("auto on a clique that needs many changes at once: four runs of 10 s");
    const auto runs = solveShared("dense/MANN_a45.clq.b", "clique", "auto", 10, 4, 345);
    Scoreboard::note("MANN_a45", describeRuns(*runs));
    board.atLeast("  smallest clique", std::ranges::min(runs->runs, {}, &RunResult::objective).objective,
                  343);
}

void benchmarkLargeTours(Scoreboard& board) {
    Scoreboard::heading("auto on large tours: three seeds on one thread");
    struct Target {
        double seconds = 0;
        double gap = 0;
    };
    const std::map<QString, Target> targets{{"tsp/fl3795.tsp", {60, 0.05}}, {"tsp/fnl4461.tsp", {60, 0.05}},
                                            {"tsp/u2152.tsp", {60, 0.05}},  {"tsp/usa13509.tsp", {60, 0.05}},
                                            {"tsp/pr1002.tsp", {10, 0}},    {"tsp/rbg358.atsp", {10, 0}}};
    QStringList files;
    std::ranges::copy(targets | std::views::keys, std::back_inserter(files));
    const auto gaps = inPairs(files, [&targets](const QString& file) {
        return std::pair(Gaps::of(file, "auto", 1), Gaps::of(file, "auto", targets.at(file).seconds));
    });
    for (int index = 0; index < files.size(); ++index) {
        const Target& target = targets.at(files[index]);
        Scoreboard::note(files[index] + ", 1 s", gaps[index].first.text);
        Scoreboard::note(QStringLiteral("%1, %2 s").arg(files[index]).arg(target.seconds),
                         gaps[index].second.text);
        board.atMost("  worst gap, %", gaps[index].second.worst, target.gap);
    }
}

} // namespace evoscope::bench
