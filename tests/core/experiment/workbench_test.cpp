#include "core/base/gzip.h"
#include "core/experiment/analysis/batch_summary.h"
#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/results/followed_levels.h"
#include "core/experiment/running/runner.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/workbench/snapshot_archive.h"
#include "tests/support/fixtures.h"
#include "tests/support/readers.h"
#include "tests/support/suites.h"
#include "tests/support/workbenches.h"

#include <QDir>
#include <QTemporaryDir>

#include <thread>

namespace evoscope::test {
namespace {

Workbench reopened(const Workbench& workbench) {
    const QTemporaryDir folder;
    saveWorkbench(workbench, folder.filePath("work"));
    return loadWorkbench(folder.filePath("work"));
}

/// Numbers may differ by rounding.
bool haveSameCells(QByteArray first, QByteArray second) {
    return std::ranges::equal(first.replace('\n', ',').split(','), second.replace('\n', ',').split(','),
                              [](const QByteArray& one, const QByteArray& other) {
                                  const double value = parseNumber(QString(one)).value_or(noValue);
                                  return one == other ||
                                         std::abs(value - other.toDouble()) < 1e-9 * (1 + std::abs(value));
                              });
}

/// Version 1 has no hypervolume, which is the last column of its table.
QByteArray withoutNewMeasures(const QByteArray& tables, const QByteArray& saved) {
    QByteArrayList lines = tables.split('\n');
    const auto header =
        std::ranges::find_if(lines, [](const QByteArray& line) { return line.endsWith(",hypervolume"); });
    for (auto line = header;
         !saved.contains("hypervolume") && line != lines.end() && (line == header || line->front() <= '9');
         ++line) {
        line->truncate(line->lastIndexOf(','));
    }
    return lines.join('\n');
}

/// Bounds may have narrowed since a file was saved.
bool hasBandAround(const Snapshot& saved, const Snapshot& again) {
    return std::ranges::equal(saved.frames, again.frames, [&](const auto& old, const auto& now) {
        return old->mean == now->mean &&
               std::ranges::none_of(firstNumbers(saved.about().levels.count()), [&](int index) {
                   const LevelBounds wide = saved.boundsAt(*old, index + 1);
                   const LevelBounds narrow = again.boundsAt(*now, index + 1);
                   return std::isnan(narrow.lower) > std::isnan(wide.lower) ||
                          wide.lower > narrow.lower + 1e-9 || wide.upper < narrow.upper - 1e-9;
               });
    });
}

} // namespace

class WorkbenchTest : public QObject {
    Q_OBJECT

private slots:
    void everyAlgorithmOnEveryFormatComesBackWithoutItsFile_data() {
        QTest::addColumn<QString>("sample");
        for (const QString& name : QDir(samplePath("formats")).entryList(QDir::Files)) {
            QTest::newRow(qPrintable(name)) << name;
        }
    }

    void everyAlgorithmOnEveryFormatComesBackWithoutItsFile() {
        QFETCH(const QString, sample);
        const QTemporaryDir folder;
        const QString path = folder.filePath("my\u00a0data #1");
        QFile::copy(samplePath("formats/" + sample), path);
        LoadedInstance loaded;
        try {
            loaded = loadInstance(sourceOfSample(sample, path));
        } catch (const AmbiguousFile& file) {
            loaded = file.readings().back();
        }
        QFile::remove(path);
        Workbench workbench;
        for (const AlgorithmInfo& algorithm : loaded.problem->algorithms) {
            workbench.trials.push_back(
                trialOf(experimentOf(loaded, algorithm.id, "iterations=12 runs=2"), ++workbench.focusId));
        }
        const Workbench again = reopened(workbench);
        QVERIFY(workbench.trials.size() > 2);
        QCOMPARE(again.trials.size(), workbench.trials.size());
        for (std::size_t index = 0; index < again.trials.size(); ++index) {
            QVERIFY(!again.trials[index].snapshot->setup);
            QVERIFY2(allTablesOf(again.trials[index].snapshot) ==
                         allTablesOf(workbench.trials[index].snapshot),
                     qPrintable(again.trials[index].name));
        }
    }

    void theoryAndClassesOfValuesComeBack() {
        for (const Experiment& experiment :
             {experimentOf("onemax:n=12", "ga", "population=6 runs=9 iterations=40"),
              experimentOf("onemax:n=12", "es", "runs=9 target=11"),
              experimentOf("nk:n=10,k=2", "ga", "population=30 elitism=1 runs=20 iterations=15"),
              experimentOf("nk:n=40,k=4", "ga", "population=40 runs=8 iterations=300"),
              experimentOf("tsp:n=20", "ga",
                           "population=30 crossover=order runs=20 iterations=15 best-known=35000"),
              experimentOf("supply-graph:graph=" + samplePath("formats/graph.clq"), "greedy")}) {
            // A snapshot of the plain runner has no spreads.
            for (const auto& snapshot : {trialOf(experiment).snapshot, runToEnd(experiment)}) {
                const Workbench again =
                    reopened({.trials = {{.id = 1, .experiment = experiment, .snapshot = snapshot}}});
                QVERIFY2(allTablesOf(again.trials.front().snapshot) == allTablesOf(snapshot),
                         qPrintable(experiment.instance.name));
            }
        }
    }

    void namesFormsAndViewComeBack() {
        Trial trial = trialOf(experimentOf("jump:n=9", "es", "iterations=3"), 7);
        trial.name = "=<b>\"a\u00a0b\"\ufeff %1";
        trial.renamed = true;
        trial.visible = false;
        const Experiment draft = experimentOf("labs:n=7", "ga", "population=many");
        const Workbench again = reopened({.trials = {trial, {.id = 8, .experiment = draft}},
                                          .focusId = 7,
                                          .draft = draft,
                                          .view = {{"page", "x"}}});
        QCOMPARE(again.trials.size(), 1U);
        const Trial& own = again.trials.front();
        QCOMPARE(std::tie(own.id, own.name, own.style, own.visible),
                 std::tie(trial.id, trial.name, trial.style, trial.visible));
        QCOMPARE(certain(again.draft).settings, draft.settings);
        QCOMPARE(certain(again.draft).instance.name, draft.instance.name);
        QCOMPARE(again.view, QJsonObject({{"page", "x"}}));
    }

    void aRunInProgressIsSavedAsStopped() {
        const Experiment experiment = experimentOf("onemax:n=20", "ga", "runs=3");
        const Runner runner(experiment, {.startPaused = true, .recording = Recording{.full = true}});
        while (runner.snapshot()->phase != Snapshot::Phase::Paused) {
            std::this_thread::yield();
        }
        const Workbench again =
            reopened({.trials = {{.id = 1, .experiment = experiment, .snapshot = runner.snapshot()}}});
        QCOMPARE(again.trials.front().snapshot->phase, Snapshot::Phase::Stopped);
        QVERIFY(allTablesOf(again.trials.front().snapshot).contains(R"("stop_reason": "stopped")"));
        QCOMPARE(summaryTable(tabulate(again.trials)).rows.front()[2], 3.0);
    }

    void theSampleOfEachVersionHasTheRunsOfItsSeeds() {
        for (const QString version : {"1", "2"}) {
            const Workbench sample = loadWorkbench(samplePath("workbench-v" + version + ".evoscope"));
            QCOMPARE(sample.trials.size(), version == u"1" ? 6U : 2U);
            for (const Trial& trial : sample.trials) {
                const std::shared_ptr<const Snapshot> again = trialOf(trial.experiment).snapshot;
                const QByteArray saved = tablesOfRuns(trial.snapshot);
                QVERIFY2(haveSameCells(saved, withoutNewMeasures(tablesOfRuns(again), saved)) &&
                             hasBandAround(*trial.snapshot, *again),
                         qPrintable(trial.name));
            }
        }
    }

    void aCutOffNewerOrChangedFileIsRefused() {
        const QTemporaryDir folder;
        const QByteArray whole = contentOf(samplePath("workbench-v1.evoscope"));
        const auto complaintAbout = [path = folder.filePath("work")](const QByteArray& content) {
            writeFile(path, content);
            return complaintOf([&path] { loadWorkbench(path); });
        };
        for (qsizetype length = 0; length < whole.size() - 1; length += 1 + (length / 9)) {
            VERIFY_CONTAINS(complaintAbout(whole.left(length)), "is cut off in line");
        }
        VERIFY_CONTAINS(complaintAbout(whole.left(whole.lastIndexOf('\n', -2) + 1)), "is cut off");
        VERIFY_CONTAINS(complaintAbout(QByteArray(whole).replace(R"("version":1)", R"("version":99)")),
                        "newer version");
        VERIFY_CONTAINS(complaintAbout(QByteArray(whole).replace(R"("runs":"4")", R"("runs":"5")")),
                        "damaged");
        VERIFY_CONTAINS(complaintAbout(QByteArray(whole).replace(whole.indexOf("H4sI") + 16, 2, "//")),
                        "line 2: the packed results are damaged");
        QCOMPARE(complaintAbout("\xef\xbb\xbf" + QByteArray(whole).replace("\n", "\r\n")), "");
    }

    /// Past the checksum, as a file made on purpose would be.
    void changedResultsAreRefusedOrHarmless() {
        Random random(3);
        int refused = 0;
        for (const Trial& trial : loadWorkbench(samplePath("workbench-v1.evoscope")).trials) {
            const std::string bytes = gunzip({}, packSnapshot(*trial.snapshot).toStdString(), 1 << 24);
            for (int change = 0; change < 120; ++change) {
                std::string changed = bytes;
                changed[random.below(static_cast<int>(bytes.size()))] =
                    static_cast<char>(random.below(change % 2 == 0 ? 8 : 256));
                refused += complaintOf([&] {
                               Trial own = trial;
                               own.snapshot =
                                   unpackSnapshot(QByteArray::fromStdString(gzip(changed)), trial.experiment);
                               allTablesOf(own.snapshot, false);
                               followedLevels(own.snapshot->about(), {own});
                           }).isEmpty()
                               ? 0
                               : 1;
            }
        }
        QVERIFY(refused > 100);
    }

    void aFailedSaveLeavesTheEarlierFile() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("work"), "earlier");
        LoadedInstance forgotten = loadInstance({.text = samplePath("formats/items.csv")});
        forgotten.files.clear();
        const Workbench workbench{.draft = experimentOf(forgotten, "auto")};
        QVERIFY_THROWS_EXCEPTION(Error, saveWorkbench(workbench, folder.filePath("work")));
        QCOMPARE(contentOf(folder.filePath("work")), "earlier");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }
};

const bool workbenchTestAdded = addSuite<WorkbenchTest>();

} // namespace evoscope::test

#include "workbench_test.moc"
