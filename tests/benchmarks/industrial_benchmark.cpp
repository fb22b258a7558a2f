#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/solver_runs.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace evoscope::bench {
namespace {

/// The targets are for 60 s. EVOSCOPE_SECONDS gives a quicker look.
int secondsForEach() {
    return qEnvironmentVariableIsSet("EVOSCOPE_SECONDS") ? qEnvironmentVariableIntValue("EVOSCOPE_SECONDS")
                                                         : 60;
}

/// Infinite without a feasible plan. A target only ends the run.
double costBy(const QString& algorithm, const QString& instance, double target = 0) {
    const QString settings =
        QStringLiteral("time-limit=%1 target=%2").arg(secondsForEach()).arg(plainNumber(target));
    return std::fmin(
        runToEnd(test::experimentOf(instance, algorithm, settings), {.threads = 1, .refreshSeconds = 0.5})
            ->runs.front()
            .objective,
        infinity);
}

QStringList seeded(const QString& generator, int count) {
    QStringList texts;
    for (int seed = 1; seed <= count; ++seed) {
        texts << QStringLiteral("%1,seed=%2").arg(generator).arg(seed);
    }
    return texts;
}

template <std::size_t Count>
void noteCosts(const QString& name, const std::array<double, Count>& costs) {
    QStringList texts;
    std::ranges::transform(costs, std::back_inserter(texts), [](double cost) {
        return std::isinf(cost) ? QStringLiteral("none") : displayNumber(cost, 9);
    });
    Scoreboard::note(name, texts.join("  "));
}

QString fctpFile(const QString& name) {
    return "fctp/" + name + ".FCTP";
}

} // namespace

void benchmarkSmallSupply(Scoreboard& board) {
    Scoreboard::heading("Supply: the optimum, auto, ga-mip");
    const QStringList names{"ran13x13", "ran12x21", "ran14x18", "ran4x64",
                            "ran8x32",  "ran16x16", "ran10x26", "ran17x17"};
    const auto costs = inPairs(names, [](const QString& name) {
        const double optimum = test::publishedValue(fctpFile(name));
        const QString path = test::sharedPath("data/" + fctpFile(name));
        return std::array{optimum, costBy("auto", path, optimum), costBy("ga-mip", path, optimum)};
    });
    MeanOfKnown gap;
    for (int index = 0; index < names.size(); ++index) {
        noteCosts(names[index], costs[index]);
        gap.add(100 * (costs[index][2] / costs[index][0] - 1));
    }
    board.atLeast(
        "optima by auto",
        static_cast<double>(std::ranges::count_if(costs, [](const auto& row) { return row[0] == row[1]; })),
        7);
    board.atMost("mean gap of ga-mip, %", gap.value(), 0.3);
}

void benchmarkSupplyAgainstCbc(Scoreboard& board) {
    Scoreboard::heading("Supply, 50 by 100: auto, CBC");
    const QStringList names{"N3700", "N3701", "N3702", "N3703", "N3704"};
    const auto costs = inPairs(names, [](const QString& name) {
        const QString path = test::sharedPath("data/" + fctpFile(name));
        return std::array{costBy("auto", path), objectiveByCbc(path, secondsForEach())};
    });
    for (int index = 0; index < names.size(); ++index) {
        noteCosts(names[index], costs[index]);
        board.atLeast("  lead over CBC, %", 100 * (1 - costs[index][0] / costs[index][1]), 3);
    }
}

void benchmarkSupplyWithLots(Scoreboard& board) {
    Scoreboard::heading(
        "Supply, series P: the first plan of auto and, where it finds none, those of mip and CBC");
    const QStringList instances = seeded("supply:series=p,suppliers=50,consumers=50", 14);
    const auto costs = inPairs(instances, [](const QString& instance) {
        const double own = costBy("auto", instance, 1e9);
        return std::isinf(own)
                   ? std::array{own, costBy("mip", instance), objectiveByCbc(instance, secondsForEach())}
                   : std::array{own, noValue, noValue};
    });
    for (int index = 0; index < instances.size(); ++index) {
        noteCosts(instances[index].section(u',', -1), costs[index]);
    }
    board.atMost("solved by mip or CBC only",
                 static_cast<double>(std::ranges::count_if(
                     costs, [](const auto& row) { return std::isfinite(std::fmin(row[1], row[2])); })),
                 0);
}

void benchmarkSmallLines(Scoreboard& board) {
    Scoreboard::heading("Transfer lines of 25 operations: the optimum that auto proves, ga-mip");
    const QStringList instances =
        seeded("transfer-line:n=25", 5) + seeded("transfer-line:n=25,stations=4,order-strength=0.15", 5);
    const auto costs = inPairs(instances, [](const QString& instance) {
        const RunResult exact =
            runToEnd(test::experimentOf(instance, "auto", "time-limit=60"), {.threads = 1})->runs.front();
        return std::array{exact.provedOptimal ? exact.objective : noValue,
                          costBy("ga-mip", instance, exact.objective)};
    });
    for (int index = 0; index < instances.size(); ++index) {
        noteCosts(instances[index], costs[index]);
    }
    board.atLeast(
        "optima by ga-mip",
        static_cast<double>(std::ranges::count_if(costs, [](const auto& row) { return row[0] == row[1]; })),
        9);

    Scoreboard::heading("Assembly lines: auto");
    for (const QString& name : QDir(test::sharedPath("data/line")).entryList({"P*"})) {
        const double listed = test::publishedValue("line/" + name);
        board.atMost(name, costBy("auto", test::sharedPath("data/line/" + name), listed), listed);
    }
}

void benchmarkLargeLines(Scoreboard& board) {
    Scoreboard::heading("Transfer lines of 100 operations: ga-mip, grasp, mip, auto");
    const QStringList instances = seeded("transfer-line:n=100,order-strength=0.25", 4);
    const auto costs = inPairs(instances, [](const QString& instance) {
        return std::array{costBy("ga-mip", instance), costBy("grasp", instance), costBy("mip", instance),
                          costBy("auto", instance)};
    });
    std::array<MeanOfKnown, 3> means;
    for (int index = 0; index < instances.size(); ++index) {
        noteCosts(instances[index], costs[index]);
        for (std::size_t column = 0; column < means.size(); ++column) {
            means.at(column).add(costs[index].at(column));
        }
    }
    board.atMost("mean of ga-mip, against the better of grasp and mip", means[0].value(),
                 std::min({means[1].value(), means[2].value(), 1e9}));
}

} // namespace evoscope::bench
