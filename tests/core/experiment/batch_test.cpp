#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/memory_gate.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/batch/shard_merge.h"
#include "core/experiment/setup/catalog.h"
#include "tests/support/batches.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"
#include "tests/support/system_faults.h"

#include <QDir>
#include <QLockFile>
#include <QTemporaryDir>

namespace evoscope::test {

class BatchTest : public QObject {
    Q_OBJECT

private slots:
    void listsAndRangesExpand() {
        QCOMPARE(expandRanges({"1..3", "10..30:10", "2..16*2", "1/n"}).join(u' '),
                 "1 2 3 10 20 30 4 8 16 1/n");
        QCOMPARE(expandRanges({"0.1..0.3:0.1"}).join(u' '), "0.1 0.2 0.3");
        for (const char* wrong : {"5..1", "1..5:0", "0..8*2", "1..1e9", "1..x"}) {
            VERIFY_CONTAINS(complaintOf([wrong] { expandRanges({wrong}); }), wrong);
        }
        BatchDesign design = smallDesign();
        design.instances.push_back({.text = "nk:n=10;12,seed=1..3"});
        QCOMPARE(design.totalRuns(), 8 * 3 * 4);
        design.runs = 1'000'000;
        VERIFY_CONTAINS(complaintOf([&design] { design.totalRuns(); }), "more than");
    }

    void runsEqualThoseOfTheSingleExperiment() {
        const QTemporaryDir folder;
        const BatchResults results = runBatch(smallDesign(), {.path = folder.filePath("all"), .threads = 2});
        const auto single = outcomeOf("triangles:k=6", "ga", "population=16 evaluations=400 runs=4 seed=7");
        const BatchResults::Runs runs = results.runsOf(1, 1);
        QCOMPARE(runs.size(), 4U);
        for (std::size_t index = 0; index < runs.size(); ++index) {
            QCOMPARE(runs[index]->objective, single->runs[index].objective);
        }
        QCOMPARE(timelessRuns(runBatch(smallDesign(), {.path = folder.filePath("alone"), .threads = 1})),
                 timelessRuns(results));
        QCOMPARE(timelessRuns(loadResults(folder.filePath("all"))), timelessRuns(results));
    }

    void shardsMergeIntoTheWhole() {
        const QTemporaryDir folder;
        QStringList paths;
        for (int index = 1; index <= 5; ++index) {
            paths << folder.filePath(QStringLiteral("part%1").arg(index));
            runBatch(smallDesign(), {.path = paths.back(), .shard = {index, 5}});
        }
        QCOMPARE(timelessRuns(mergeShards(paths, false)),
                 timelessRuns(runBatch(smallDesign(), {.path = folder.filePath("all")})));

        BatchDesign other = smallDesign();
        other.seed = 8;
        runBatch(other, {.path = folder.filePath("alien"), .shard = {4, 5}});
        QFile::copy(paths[1], folder.filePath("copy"));
        const QString faults = complaintOf([&] {
            mergeShards({paths[0], paths[1], folder.filePath("copy"), folder.filePath("alien"), paths[4]},
                        false);
        });
        VERIFY_CONTAINS(faults, "alien is foreign");
        VERIFY_CONTAINS(faults, "copy are duplicates");
        VERIFY_CONTAINS(faults, "missing: 3, 4.");
        QCOMPARE(mergeShards(paths.mid(1), true).missingJobs().size(), 5U);
    }

    void aFileCutAnywhereResumesOrIsRefused() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("results");
        const BatchResults whole = runBatch(smallDesign(), {.path = path});
        const QByteArray text = contentOf(path);
        for (qsizetype size = 1; size < text.size() - 1; size += 211) {
            writeFile(path, text.first(size));
            if (size < text.indexOf('\n')) {
                VERIFY_CONTAINS(complaintOf([&path] { loadResults(path); }), "line 1");
                continue;
            }
            const BatchResults part = loadResults(path);
            VERIFY_CONTAINS(part.shortcomings(), "still to do");
            QCOMPARE(timelessRuns(runBatch(smallDesign(), {.path = path})), timelessRuns(whole));
            // Runs done again would have other times.
            QVERIFY(contentOf(path).startsWith(text.first(text.lastIndexOf('\n', size - 1))));
        }
    }

    void aLargerBatchKeepsTheRunsOfASmaller() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("results");
        BatchDesign smaller = smallDesign();
        smaller.instances.erase(smaller.instances.begin());
        smaller.algorithms.front().settings["population"] = QStringList{"16"};
        smaller.runs = 2;
        const double seconds = runBatch(smaller, {.path = path}).records.front()->seconds;
        runBatch(smallDesign(), {.path = path});
        const BatchResults grown = loadResults(path);
        QCOMPARE(grown.runsOf(1, 1).front()->seconds, seconds);
        QCOMPARE(timelessRuns(grown),
                 timelessRuns(runBatch(smallDesign(), {.path = folder.filePath("whole")})));
        VERIFY_CONTAINS(complaintOf([&] { runBatch(smaller, {.path = path}); }), "holds other results");
    }

    void aChangedInstanceIsNoticedAndAMovedOneIsNotNeeded() {
        const QTemporaryDir folder;
        const QString instance = folder.filePath("items.txt");
        const QString path = folder.filePath("results");
        writeFile(instance, "3 5\n4 2\n5 3\n6 4\n");
        const BatchDesign design{.instances = {{.text = instance, .problem = "knapsack"}},
                                 .algorithms = {{.algorithm = "dp"}}};
        runBatch(design, {.path = path});
        const QByteArray before = contentOf(path);
        writeFile(instance, "3 5\n4 2\n5 3\n16 4\n");
        VERIFY_CONTAINS(complaintOf([&] { runBatch(design, {.path = path}); }), "items.txt has changed");
        QCOMPARE(contentOf(path), before);
        QFile::remove(instance);
        QCOMPARE(loadResults(path).records.front()->objective, 9.0);
    }

    void anotherReadingOrAnEditedGraphIsAChangedInstance() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("cities.csv"), "x,y\n0,0\n1,1\n3,0\n2,5\n");
        BatchDesign design{
            .instances = {{.text = folder.filePath("cities.csv"), .problem = "tsp", .format = "cities-csv"}},
            .algorithms = {{.algorithm = "dp"}}};
        runBatch(design, {.path = folder.filePath("tours")});
        design.instances.front().format = "cities-csv-rounded";
        VERIFY_CONTAINS(complaintOf([&] { runBatch(design, {.path = folder.filePath("tours")}); }),
                        "has changed");

        writeFile(folder.filePath("g.clq"), "p edge 3 1\ne 1 2\n");
        writeFile(folder.filePath("plans.json"), R"({"format": "evoscope-experiment", "version": 1,
            "instances": ["supply-graph:graph=g.clq"], "algorithms": ["mip"]})");
        design = loadDesign(folder.filePath("plans.json"));
        QCOMPARE(runBatch(design, {.path = folder.filePath("plans")}).records.front()->objective, 1.0);
        VERIFY_CONTAINS(contentOf(folder.filePath("plans")), R"("supply-graph:graph=g.clq")");
        writeFile(folder.filePath("g.clq"), "p edge 3 1\ne 1 3\n");
        VERIFY_CONTAINS(complaintOf([&] { runBatch(design, {.path = folder.filePath("plans")}); }),
                        "has changed");
    }

    void differentCasesHaveDifferentNames() {
        const QTemporaryDir folder;
        const QString graph = folder.filePath("g.clq");
        writeFile(graph, "p edge 3 1\ne 1 2\n");
        const BatchResults results = runBatch(
            {.instances = {{.text = graph, .problem = "max-cut"}, {.text = graph, .problem = "vertex-cover"}},
             .algorithms = {{.algorithm = "ga", .label = "GA", .settings = {{"population", {"4"}}}},
                            {.algorithm = "ga", .label = "GA", .settings = {{"population", {"6"}}}}},
             .settings = {{"iterations", {"1"}}}},
            {.path = folder.filePath("results")});
        QCOMPARE(results.instances.back().name, "g.clq (vertex-cover)");
        QCOMPARE(results.variants.back().family, "GA (2)");
    }

    void aRunWithoutAFeasibleSolutionIsNoFailure() {
        const QTemporaryDir folder;
        runBatch({.instances = {{.text = "balas:n=20"}},
                  .algorithms = {{.algorithm = "ga", .settings = {{"init", {"zeros"}}}}},
                  .settings = {{"evaluations", {"1"}}}},
                 {.path = folder.filePath("results")});
        const BatchResults results = loadResults(folder.filePath("results"));
        QCOMPARE(results.shortcomings(), "");
        QVERIFY(std::isnan(results.runsOf(0, 0).front()->objective));
    }

    void everyPairOfTheCatalogCanBeStored() {
        const QTemporaryDir folder;
        for (const ProblemInfo& problem : catalog()) {
            if (problem.generators.empty()) {
                continue;
            }
            BatchDesign design{
                .instances = {{.text = problem.generators.front().id + u':', .problem = problem.id}},
                .settings = {{"evaluations", {"1"}}, {"time-limit", {"0.01"}}}};
            for (const AlgorithmInfo& algorithm : problem.algorithms) {
                design.algorithms.push_back({.algorithm = algorithm.id});
            }
            for (const auto& record : runBatch(design, {.path = folder.filePath(problem.id)}).records) {
                QVERIFY2(!record->error.contains("curve"), qPrintable(problem.id + record->line));
            }
        }
    }

    void oneFailingRunDoesNotEndTheBatch() {
        const QTemporaryDir folder;
        const BatchResults results =
            runBatch({.instances = {{.text = "tsp:n=52;8"}}, .algorithms = {{.algorithm = "dp"}}, .runs = 2},
                     {.path = folder.filePath("results")});
        QCOMPARE(results.runsOf(1, 0).size(), 2U);
        VERIFY_CONTAINS(loadResults(folder.filePath("results")).shortcomings(), "Runs that failed: 2.");
    }

    void aFullDiskLosesNoEarlierRun() {
        SKIP_WITHOUT_POSIX();
        const QTemporaryDir folder;
        const QString path = folder.filePath("results");
        const QList<QJsonObject> whole =
            timelessRuns(runBatch(smallDesign(), {.path = folder.filePath("whole")}));
        QString complaint;
        withFileSizeLimit(QFileInfo(folder.filePath("whole")).size() / 2, [&] {
            try {
                runBatch(smallDesign(), {.path = path, .threads = 1});
            } catch (const Error& error) {
                complaint = error.message();
            }
        });
        VERIFY_CONTAINS(complaint, "stored so far are safe");
        const BatchResults kept = loadResults(path);
        QVERIFY(kept.damage.isEmpty() && timelessRuns(kept).size() > 5);
        QCOMPARE(timelessRuns(kept), whole.first(timelessRuns(kept).size()));
        QCOMPARE(timelessRuns(runBatch(smallDesign(), {.path = path})), whole);
    }

    void aStoppedBatchKeepsWhatHasEnded() {
        const QTemporaryDir folder;
        BatchDesign design = smallDesign();
        design.settings["evaluations"] = QStringList{"100", "1e15"};
        BatchRunner runner(design, {.path = folder.filePath("results"), .threads = 2});
        QVERIFY(QTest::qWaitFor([&runner] { return runner.wait(0).done == 8; }, 60000));
        VERIFY_CONTAINS(complaintOf([&] { runBatch(design, {.path = folder.filePath("results")}); }),
                        "Another program");
        runner.stop();
        QVERIFY(runner.wait(60).isOver);
        QCOMPARE(timelessRuns(loadResults(folder.filePath("results"))).size(), 8);
    }

    void mangledFilesAreNamed_data() {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("complaint");
        const QString design = "experiment-v1.json";
        const QString results = "results-v1.jsonl";
        QTest::newRow("newer design") << design << R"("version": 1)" << R"("version": 2)" << "newer version";
        QTest::newRow("misspelt") << design << R"("runs")" << R"("rns")" << "rns";
        QTest::newRow("type") << design << R"("runs": 3)" << R"("runs": "many")" << "whole number";
        QTest::newRow("syntax") << design << R"("runs": 3,)" << R"("runs": 3)" << "line";
        QTest::newRow("deep") << design << R"("runs": 3)" << R"("runs": )" + QString(1'000'000, u'[')
                              << "nested";
        QTest::newRow("newer results") << results << R"("version":1)" << R"("version":2)" << "newer version";
        QTest::newRow("index") << results << R"("run":2)" << R"("run":9)" << "line 3";
        QTest::newRow("twice") << results << R"("run":2)" << R"("run":1)" << "listed twice";
        QTest::newRow("curve") << results << R"("curve":[)" << R"("curve":[[1e9,0,0],)" << "curve";
    }

    void mangledFilesAreNamed() {
        QFETCH(const QString, sample);
        QFETCH(const QString, from);
        QFETCH(const QString, to);
        QFETCH(const QString, complaint);
        const QTemporaryDir folder;
        const QString path = folder.filePath(sample);
        writeFile(path, contentOf(samplePath(sample)).replace(from.toUtf8(), to.toUtf8()));
        const QString message = complaintOf([&path] {
            return savedKindOf(path) == SavedKind::Design ? loadDesign(path) : loadResults(path).design;
        });
        VERIFY_CONTAINS(message, complaint);
        VERIFY_CONTAINS(message, sample);
    }

    void releasedResultsGrowWhereTheirAlgorithmsAreUnchanged() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("results");
        const BatchResults released = loadResults(samplePath("results-v1.jsonl"));
        saveResults(released, path);
        BatchDesign design = released.design;
        design.runs += 1;
        QCOMPARE(runBatch(design, {.path = path}).runsOf(0, 0).size(), 4U);
        QVERIFY(contentOf(path).contains(released.records.front()->line));
    }

    void runsOfAChangedAlgorithmAreNotMixed() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("results");
        BatchDesign design{.instances = {{.text = samplePath("truth/wide-range-1.lp")}},
                           .algorithms = {{.algorithm = "mip"}},
                           .runs = 1};
        runBatch(design, {.path = path});
        // As the version that had the false proofs wrote it.
        const QByteArray earlier = contentOf(path).replace(R"("revisions":{"mip":3},)", "");
        writeFile(path, earlier);
        design.runs = 2;
        VERIFY_CONTAINS(complaintOf([&] { runBatch(design, {.path = path}); }), "mip behaves differently");
        QCOMPARE(contentOf(path), earlier);
    }

    void onlyALiveLockKeepsABatchOut() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("results");
        {
            QLockFile live(path + ".lock");
            QVERIFY(live.tryLock());
            VERIFY_CONTAINS(complaintOf([&] { runBatch(smallDesign(), {.path = path}); }), "Another program");
        }
        writeFile(path + ".lock", "4242\nevoscope-cli\nother-node\nother-machine\nother-boot\n");
        QCOMPARE(runBatch(smallDesign(), {.path = path}).shortcomings(), "");
    }

    void runsWaitForMemory() {
        MemoryGate gate(10);
        std::atomic<int> inside = 0;
        std::atomic<bool> wasCrowded = false;
        {
            std::vector<std::jthread> threads(6);
            for (std::jthread& thread : threads) {
                thread = std::jthread([&] {
                    const auto room = gate.take(4, {});
                    wasCrowded = ++inside > 2 || wasCrowded;
                    QTest::qSleep(10);
                    --inside;
                });
            }
        }
        QVERIFY(!wasCrowded);
        const auto tooMuchButAlone = gate.take(50, {});
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, gate.take(1, stop.get_token()));
    }

    void filesOfVersionOneOpenWhole() {
        const BatchDesign design = loadDesign(samplePath("experiment-v1.json"));
        const BatchResults results = loadResults(samplePath("results-v1.jsonl"));
        QCOMPARE(results.design, design);
        QCOMPARE(design.totalRuns(), 18);
        QCOMPARE(results.shortcomings(), "");
        QCOMPARE(results.instances.front().reference, 9.0);
        QCOMPARE(results.variants.back().label, "exact");
        QCOMPARE(results.runsOf(0, 2).front()->objective, 9.0);

        const QTemporaryDir folder;
        saveDesign(design, folder.filePath("moved.json"));
        QCOMPARE(loadDesign(folder.filePath("moved.json")), design);
        QCOMPARE(runBatch(design, {.path = folder.filePath("again")}).instances.front().checksum,
                 results.instances.front().checksum);
    }
};

const bool batchTestAdded = addSuite<BatchTest>();

} // namespace evoscope::test

#include "batch_test.moc"
