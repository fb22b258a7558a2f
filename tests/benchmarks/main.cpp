#include "core/experiment/setup/catalog.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <iostream>

namespace {

struct Benchmark {
    QString id;
    void (*run)(evoscope::bench::Scoreboard&);
    bool needsSharedData = false;
};

} // namespace

/// Runs the named benchmarks, or all. Exits with 1 if a target is missed.
int main(int argc, char* argv[]) {
    using namespace evoscope::bench;
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QApplication::setOrganizationName("Evoscope benchmarks");
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());

    // Those that measure the process's peak memory come first.
    const std::vector<Benchmark> benchmarks{{"window", benchmarkWindow},
                                            {"live", benchmarkLive},
                                            {"large", benchmarkLargeInstances},
                                            {"rail", benchmarkRailCovers, true},
                                            {"dp", benchmarkDp, true},
                                            {"reading", benchmarkReading},
                                            {"ga", benchmarkGa},
                                            {"population", benchmarkPopulation},
                                            {"scripts", benchmarkScripts},
                                            {"ganp", benchmarkGanp, true},
                                            {"cover-auto", benchmarkCoverSolver, true},
                                            {"cover-recombination", benchmarkCoverRecombination, true},
                                            {"cover-exact", benchmarkExactCovers, true},
                                            {"cover-tables", benchmarkCoverTables, true},
                                            {"cover-crossovers", benchmarkCoverCrossovers, true},
                                            {"supply", benchmarkSmallSupply, true},
                                            {"supply-cbc", benchmarkSupplyAgainstCbc, true},
                                            {"supply-lots", benchmarkSupplyWithLots},
                                            {"lines", benchmarkSmallLines, true},
                                            {"large-lines", benchmarkLargeLines},
                                            {"claims", benchmarkClaims},
                                            {"limits", benchmarkLimits},
                                            {"batches", benchmarkBatches},
                                            {"workbench", benchmarkWorkbench},
                                            {"lessons", benchmarkLessons},
                                            {"theory", benchmarkTheory},
                                            {"bits", benchmarkBitSolvers, true},
                                            {"solvers", benchmarkCombinatorialSolvers, true},
                                            {"models", benchmarkHardModels, true},
                                            {"formulas", benchmarkHardFormulas, true},
                                            {"cliques", benchmarkDenseCliques, true},
                                            {"tours", benchmarkLargeTours, true},
                                            {"crossovers", benchmarkCrossovers, true}};
    const QStringList wanted = QApplication::arguments().mid(1);
    for (const QString& name : wanted) {
        if (std::ranges::find(benchmarks, name, &Benchmark::id) == benchmarks.end()) {
            std::cerr << "The benchmarks are: " << evoscope::idsOf(benchmarks).toStdString() << '\n';
            return 2;
        }
    }
    Scoreboard board;
    for (const Benchmark& benchmark : benchmarks) {
        if (!wanted.isEmpty() && !wanted.contains(benchmark.id)) {
            continue;
        }
        if (benchmark.needsSharedData && !QFileInfo::exists(evoscope::test::sharedPath("data"))) {
            Scoreboard::heading("SKIPPED " + benchmark.id + ": the shared benchmark data is not here");
        } else {
            benchmark.run(board);
        }
    }
    Scoreboard::heading(QStringLiteral("Targets missed: %1").arg(board.misses()));
    return board.misses() == 0 ? 0 : 1;
}
