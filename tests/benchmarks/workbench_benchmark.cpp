#include "core/experiment/results/repetition.h"
#include "core/experiment/workbench/workbench.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace evoscope::bench {
namespace {

/// Each has another mutation rate, and so bounds of its own.
Workbench workbenchOfSweep(const QString& instance, int experiments) {
    const LoadedInstance loaded = loadInstance({.text = instance});
    Workbench workbench;
    for (int id = 1; id <= experiments; ++id) {
        const Experiment experiment = test::experimentOf(
            loaded, "ga",
            QStringLiteral("population=20 runs=100 iterations=1000 seed=%1 mutation-rate=%2/n")
                .arg(id)
                .arg(0.5 + (1.5 * id / experiments)));
        workbench.trials.push_back({.id = id,
                                    .style = id,
                                    .experiment = experiment,
                                    .snapshot = runToEnd(experiment, optionsToRepeat({}))});
    }
    return workbench;
}

/// Returns the seconds to save and to open.
std::pair<double, double> measureWorkbench(Scoreboard& board, const QString& instance, int experiments) {
    Scoreboard::heading(QStringLiteral("%1 experiments of 100 runs and 1,000 generations on %2")
                            .arg(experiments)
                            .arg(instance));
    const Workbench workbench = workbenchOfSweep(instance, experiments);
    const QTemporaryDir folder;
    const QString path = folder.filePath("work.evoscope");
    std::vector<double> saving;
    std::vector<double> opening;
    for (int repeat = 0; repeat < 3; ++repeat) {
        saving.push_back(secondsOf([&] { saveWorkbench(workbench, path); }));
        Workbench opened;
        opening.push_back(secondsOf([&] { opened = loadWorkbench(path); }));
    }
    board.atMost("seconds to save", medianOf(saving), experiments / 20.0);
    board.atMost("seconds to open", medianOf(opening), experiments / 20.0);
    board.atMost("megabytes", static_cast<double>(QFileInfo(path).size()) / 1e6, experiments);
    return {medianOf(saving), medianOf(opening)};
}

} // namespace

void benchmarkWorkbench(Scoreboard& board) {
    const auto [saving, opening] = measureWorkbench(board, "onemax:n=30", 20);
    const auto [savingMore, openingMore] = measureWorkbench(board, "onemax:n=30", 200);
    Scoreboard::note("times as long as for 20, to save and to open",
                     QStringLiteral("%1 and %2")
                         .arg(savingMore / saving, 0, 'f', 1)
                         .arg(openingMore / opening, 0, 'f', 1));
    measureWorkbench(board, "onemax:n=100", 20);
    measureWorkbench(board, "nk:n=40,k=4", 20);
}

} // namespace evoscope::bench
