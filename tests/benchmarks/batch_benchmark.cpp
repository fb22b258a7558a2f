#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/batch/batch_runner.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/importing/import.h"
#include "core/experiment/publishing/ioh_export.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/fixtures.h"
#include "widgets/batch/batch_view.h"

#include <QApplication>
#include <QFile>
#include <QScrollBar>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace evoscope::bench {
namespace {

BatchDesign shortRuns(const QString& sizes = "51..100") {
    return {.instances = {{.text = "onemax:n=" + sizes}},
            .algorithms = {{.algorithm = "ga", .settings = {{"population", {"11..50"}}}}},
            .settings = {{"evaluations", {"10000"}}},
            .runs = 5};
}

/// From the logs to their summary; the median of five.
double secondsToImport(const BatchResults& results, const QString& folder) {
    exportIohProfiler(results, folder);
    std::vector<double> times(5);
    std::ranges::generate(times, [&folder] {
        QFile::remove(folder + ".jsonl");
        return secondsOf([&folder] {
            saveResults(gatherRuns(readRuns(folder)), folder + ".jsonl");
            summaryTable(loadResults(folder + ".jsonl"));
        });
    });
    return medianOf(times);
}

} // namespace

void benchmarkBatches(Scoreboard& board) {
    Scoreboard::heading("10,000 short runs: 50 instances, 40 settings, 5 seeds");
    const QTemporaryDir folder;
    BatchResults results;
    const double alone =
        secondsOf([&] { results = runBatch(shortRuns(), {.path = folder.filePath("one"), .threads = 1}); });
    double searching = 0;
    std::ranges::for_each(results.records,
                          [&searching](const auto& record) { searching += record->seconds; });
    Scoreboard::note("a run itself, ms", QString::number(searching / 10, 'g', 3));
    board.atMost("added to each run, ms", (alone - searching) / 10, 1);
    board.atLeast(
        "speed on two threads",
        alone / secondsOf([&] { runBatch(shortRuns(), {.path = folder.filePath("two"), .threads = 2}); }),
        1.7);

    const double importing = secondsToImport(results, folder.filePath("logs"));
    board.atMost("importing and opening their IOHprofiler logs, s", importing, 2);
    // A log grows with n, so the fifth is taken from the middle sizes.
    const BatchResults fifth = runBatch(shortRuns("71..80"), {.path = folder.filePath("fifth")});
    board.atMost("  against a fifth of them", importing / secondsToImport(fifth, folder.filePath("fewer")),
                 6);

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
