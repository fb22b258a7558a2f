#include "core/experiment/setup/catalog.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace evoscope::bench {
namespace {

/// 30,000 cities on 16 points.
QString writeCrowdedCities(const QTemporaryDir& folder) {
    Random random(1);
    QByteArray text = "x,y\n";
    for (int city = 0; city < 30'000; ++city) {
        text += QByteArray::number(100 * random.below(4)) + ',' + QByteArray::number(100 * random.below(4)) +
                '\n';
    }
    test::writeFile(folder.filePath("crowded.csv"), text);
    return folder.filePath("crowded.csv");
}

/// A knapsack with 30,000 variables and two rows, each of which takes half of all.
QString writeWideModel(const QTemporaryDir& folder) {
    constexpr int variables = 30'000;
    Random random(1);
    const auto sum = [&random] {
        QByteArray terms;
        for (int variable = 0; variable < variables; ++variable) {
            terms += " + " + QByteArray::number(1 + random.below(1000)) + " x" +
                     QByteArray::number(variable) + '\n';
        }
        return terms;
    };
    QByteArray text = "Maximize\n" + sum() + "Subject To\n";
    for (int row = 0; row < 2; ++row) {
        text += sum() + " <= " + QByteArray::number(250 * variables) + '\n';
    }
    text += "Binaries\n";
    for (int variable = 0; variable < variables; ++variable) {
        text += " x" + QByteArray::number(variable) + '\n';
    }
    test::writeFile(folder.filePath("wide.lp"), text + "End\n");
    return folder.filePath("wide.lp");
}

/// At least one for every problem.
QStringList largeInstancesOfCatalog(const QTemporaryDir& folder) {
    return {"onemax:n=100000",
            "triangles:k=30000",
            "balas:n=1000",
            "leading-ones:n=100000",
            "jump:n=100000",
            "nk:n=50000,k=4",
            "labs:n=1000",
            "max-sat:n=100000",
            "max-cut:n=20000,density=0.001",
            "qubo:n=20000,density=0.001",
            "random-cover:rows=2000,columns=50000,density=0.01",
            "set-packing:m=3000,partitions=50",
            "set-partition:m=1000,partitions=100",
            "independent-set:n=20000,density=0.001",
            "clique:n=2000,density=0.5",
            "vertex-cover:n=20000,density=0.001",
            "knapsack:n=100000,correlation=strong",
            "bin-packing:n=100000",
            "facility-location:sites=1000,clients=1000",
            "p-median:n=1500,p=100",
            "binary-program:n=20000,m=10000,k=10",
            test::samplePath("truth/exact-cover-60.lp"),
            writeWideModel(folder),
            "tsp:n=20000",
            "tsp:n=100000",
            writeCrowdedCities(folder),
            "hamiltonian-path:n=20000",
            "shortest-path:n=200000",
            "two-machines:n=5000",
            "supply:suppliers=300,consumers=300",
            "transfer-line:n=500,stations=300",
            "script:n=100000",
            "script:template=assignment,n=1000"};
}

/// The longest of some times, and whose it is.
struct Slowest {
    double seconds = 0;
    QString name;

    void take(const QString& who, double taken, double target) {
        if (taken > target) {
            Scoreboard::note(who, QString::number(taken));
        }
        if (taken > seconds) {
            seconds = taken;
            name = who;
        }
    }
};

} // namespace

void benchmarkLimits(Scoreboard& board) {
    Scoreboard::heading("Limits and Stop, for every problem and algorithm");
    Slowest limited;
    Slowest stopped;
    QSet<QString> problems;
    int refused = 0;
    int pairs = 0;
    const QTemporaryDir folder;
    for (const QString& text : largeInstancesOfCatalog(folder)) {
        const ProblemInfo& problem = *loadInstance({.text = text}).problem;
        problems << problem.id;
        for (const AlgorithmInfo& algorithm : problem.algorithms) {
            // Each begins with an instance that has prepared nothing yet.
            const auto fresh = [&](const QString& settings) {
                return test::experimentOf(text, algorithm.id, settings);
            };
            const Experiment withLimit = fresh("time-limit=1");
            const QString name = withLimit.instance.name + ' ' + algorithm.id;
            limited.take(
                name + ", limit", secondsOf([&] {
                    refused += Runner(withLimit, {.threads = 1, .theory = TheoryScope::None}).wait()->failure
                                   ? 1
                                   : 0;
                }),
                3);
            // Stop comes at another moment for each, and with all theory, as in the window.
            auto runner = std::make_unique<Runner>(fresh("time-limit=1000"),
                                                   RunnerOptions{.threads = 1, .theory = TheoryScope::All});
            runner->wait(0.1 + (0.35 * (++pairs % 4)));
            stopped.take(name + ", Stop", secondsOf([&runner] { runner.reset(); }), 1);
        }
    }
    board.atLeast("problems", static_cast<double>(problems.size()), static_cast<double>(catalog().size()));
    Scoreboard::note("pairs refused as too large", QStringLiteral("%1 of %2").arg(refused).arg(pairs));
    board.atMost("seconds with a limit of 1 s: " + limited.name, limited.seconds, 3);
    board.atMost("seconds to stop: " + stopped.name, stopped.seconds, 1);
}

} // namespace evoscope::bench
