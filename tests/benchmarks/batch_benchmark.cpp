#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/batch/batch_runner.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/importing/import.h"
#include "core/experiment/publishing/ioh_export.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"
#include "widgets/batch/batch_view.h"

#include <QApplication>
#include <QScrollBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace evoscope::bench {
namespace {

BatchDesign shortRuns(const QString& evaluations) {
    return {.instances = {{.text = "onemax:n=51..100"}},
            .algorithms = {{.algorithm = "ga", .settings = {{"population", {"11..50"}}}}},
            .settings = {{"evaluations", {evaluations}}},
            .runs = 5};
}

/// From the logs of so many instances to their summary.
double secondsToImport(BatchResults results, int instances, const QString& folder) {
    results.instances.resize(instances);
    exportIohProfiler(results, folder);
    return secondsOf([&folder] {
        saveResults(gatherRuns(readRuns(folder)), folder + ".jsonl");
        summaryTable(loadResults(folder + ".jsonl"));
    });
}

} // namespace

void benchmarkBatches(Scoreboard& board) {
    Scoreboard::heading("10,000 short runs: 50 instances, 40 settings, 5 seeds");
    const QTemporaryDir folder;
    BatchResults results;
    const double alone = secondsOf(
        [&] { results = runBatch(shortRuns("10000"), {.path = folder.filePath("one"), .threads = 1}); });
    double searching = 0;
    std::ranges::for_each(results.records,
                          [&searching](const auto& record) { searching += record->seconds; });
    Scoreboard::note("a run itself, ms", QString::number(searching / 10, 'g', 3));
    board.atMost("added to each run, ms", (alone - searching) / 10, 1);
    board.atLeast("speed on two threads",
                  alone / secondsOf([&] {
                      runBatch(shortRuns("10000"), {.path = folder.filePath("two"), .threads = 2});
                  }),
                  1.7);

    const double importing = secondsToImport(results, 50, folder.filePath("logs"));
    board.atMost("importing and opening their IOHprofiler logs, s", importing, 2);
    board.atMost("  against a fifth of them",
                 importing / secondsToImport(results, 10, folder.filePath("fewer")), 6);

    BatchView view(nullptr);
    view.resize(1000, 700);
    view.show();
    auto* table = view.findChild<QTableView*>("batchSummary");
    board.atMost("from the file to the table, s", secondsOf([&] {
                     view.showResults(
                         std::make_shared<const BatchResults>(loadResults(folder.filePath("two"))));
                     while (table->model()->rowCount() < 2000) {
                         QTest::qWait(1);
                     }
                 }),
                 2);
    double slowest = 0;
    for (int column = 0; column < table->model()->columnCount(); ++column) {
        slowest = std::max(slowest, secondsOf([&] {
                               table->sortByColumn(column, Qt::DescendingOrder);
                               table->verticalScrollBar()->setValue(100 * column);
                               table->viewport()->repaint();
                           }));
    }
    board.atMost("sorting, scrolling and painting its 2,000 rows, ms", 1000 * slowest, 50);
}

} // namespace evoscope::bench
