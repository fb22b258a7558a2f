#include "core/experiment/running/runner.h"
#include "core/experiment/studies/crossing_study.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/solver_runs.h"
#include "tests/support/fixtures.h"
#include "widgets/recombination/crossing_figure.h"
#include "widgets/solutions/solution_figure.h"

#include <QPainter>
#include <QPalette>
#include <QRegularExpression>

namespace evoscope::bench {
namespace {

QString problemOfFile(const QString& file) {
    if (file.startsWith(u"graph/")) {
        return file.endsWith(u".mis") ? "independent-set" : "clique";
    }
    return file.startsWith(u"setpart/") ? "set-partition" : "";
}

/// How far a run may fall short of the listed value. Some of those are rounded.
double allowedShortfall(const QString& file) {
    return file.contains(u"MANN_a27") || file.startsWith(u"binpacking/") ? 1 : 0.002;
}

double meanObjective(const LoadedInstance& instance, const QString& algorithm, const QString& settings) {
    MeanOfKnown mean;
    const auto outcome = runToEnd(test::experimentOf(instance, algorithm, "time-limit=1 runs=4 " + settings),
                                  {.theory = TheoryScope::None, .refreshSeconds = 0.2});
    for (const RunResult& run : outcome->runs) {
        mean.add(run.objective);
    }
    return mean.value();
}

double millisecondsToPaint(const Figure& figure) {
    QImage image(900, 600, QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    return 1000 * secondsOf([&] { figure.picture(painter, image.rect(), PlotTheme::paper(QFont())); });
}

} // namespace

void benchmarkCombinatorialSolvers(Scoreboard& board) {
    Scoreboard::heading("auto with optimal recombination: 2 runs of 10 s at most");
    const QRegularExpression wanted(
        "^(knapsack|location|setpart|tsp/(?!dsj|pr1|u2|fnl|fl3|usa|rbg)|binpacking|graph/[^G])");
    int missed = 0;
    for (const auto& row : test::readCsv(test::sharedPath("data/optima.csv"))) {
        const QString file = row.at("file");
        const double value = row.at("value").toDouble();
        if (file.contains(wanted)) {
            const double allowed = allowedShortfall(file);
            const double target =
                value + ((row.at("sense") == u"min" ? 1 : -1) * (file.contains(u'#') ? allowed : 0.002));
            const auto outcome = solveShared(file, problemOfFile(file), "auto", 10, 2, target);
            Scoreboard::note(QStringLiteral("%1 (%2)").arg(QFileInfo(file).fileName(), row.at("value")),
                             describeRuns(*outcome));
            missed += worstGapPercent(*outcome, value) / 100 * value > allowed + 1e-9 ? 1 : 0;
        }
    }
    board.atMost("instances on which some run missed its target", missed, 0);
}

void benchmarkCrossovers(Scoreboard& /*board*/) {
    Scoreboard::heading(
        "Mean of 4 runs of 1 s: optimal, blind, both with local search, and local search alone");
    const auto file = [](const QString& name) { return test::sharedPath("data/" + name); };
    const std::vector<std::pair<QString, QString>> cases{
        {"independent-set", "independent-set:n=2000,density=0.005"},
        {"clique", file("graph/C250.9.clq")},
        {"vertex-cover", "vertex-cover:n=2000,density=0.002"},
        {"set-packing", "set-packing:m=400,partitions=15"},
        {"set-partition", file("setpart/sppnw42.txt")},
        {"set-cover", file("scp/scp41.txt")},
        {"knapsack", file("knapsack/knapPI_2_10000_1000_1")},
        {"bin-packing", file("binpacking/binpack2.txt#u250_00")},
        {"facility-location", "facility-location:sites=500,clients=500"},
        {"p-median", "p-median:n=600,p=100"},
        {"binary-program", file("blp/p0201.mps")},
        {"max-sat", "max-sat:n=300,m=2400,max-weight=20"},
        {"tsp", file("tsp/pr1002.tsp")}};
    for (const auto& [problem, text] : cases) {
        const LoadedInstance instance = loadInstance({.text = text, .problem = problem});
        QStringList means;
        for (const QString improve : {"", " improve=local-search"}) {
            for (const QString crossover : {"optimal", problem == u"tsp" ? "order" : "uniform"}) {
                const QString settings = "population=20 crossover=" + crossover + improve;
                const QString refusal = test::complaintOf(
                    [&] { settingsOf(test::experimentOf(instance, "steady-ga", settings)); });
                means << (refusal.isEmpty() ? plainNumber(meanObjective(instance, "steady-ga", settings))
                                            : "-");
            }
        }
        means << plainNumber(meanObjective(instance, "local-search", {}));
        Scoreboard::note(problem, means.join(u" | "));
    }
}

void benchmarkLargeInstances(Scoreboard& board) {
    Scoreboard::heading("Large instances, read from text: auto for 10 s");
    for (const QString text : {"tsp:n=10000", "independent-set:n=100000,density=5/n"}) {
        const LoadedInstance made = loadInstance({.text = text});
        const LoadedInstance instance =
            test::instanceFromText(test::textOf(*made.instance), made.problem->id);
        const auto outcome =
            runToEnd(test::experimentOf(instance, "auto", "time-limit=10"), {.theory = TheoryScope::None});
        Scoreboard::note(text, describeRuns(*outcome));
        board.atMost("  painting the solution, ms",
                     millisecondsToPaint(solutionFigure(instance, *outcome->runs.front().solution)), 40);
        if (const auto& crossing = outcome->frames.back()->crossing) {
            board.atMost("  painting a recombination, ms",
                         millisecondsToPaint(crossingFigure(
                             *instance.instance, studyCrossing(*instance.instance, *crossing, 1, {}))),
                         40);
        }
    }
    board.atMost("peak memory, MB", peakMegabytes(), 500);
}

} // namespace evoscope::bench
