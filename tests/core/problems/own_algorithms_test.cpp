#include "core/experiment/batch/batch_runner.h"
#include "core/experiment/batch/design_file.h"
#include "core/experiment/batch/extension.h"
#include "core/experiment/batch/results_file.h"
#include "core/experiment/batch/shard_merge.h"
#include "core/experiment/batch/trial_batches.h"
#include "core/experiment/population/replay.h"
#include "core/experiment/results/repetition.h"
#include "core/experiment/setup/own_settings.h"
#include "core/experiment/workbench/workbench.h"
#include "tests/support/batches.h"
#include "tests/support/own_scripts.h"
#include "tests/support/suites.h"
#include "tests/support/workbenches.h"

#include <QTemporaryDir>

namespace evoscope::test {
namespace {

const QString searchByCopies = R"(function start() population = {random_genes()}; evaluate(population[1]) end
function step()
  local y, i = copy(population[1]), math.random(n)
  y[i] = 1 - y[i]
  if evaluate(y) >= population[1].fitness then population[1] = y end
end)";

/// The same in place, on `genes`, and with no evaluation in start.
QString searchInPlace(const QString& genes) {
    return QStringLiteral(R"(function start() x = %1; population = {x} end
function step()
  best = best or evaluate(x)
  local i = math.random(n)
  x[i] = 1 - x[i]
  local value = evaluate(x)
  if value >= best then best = value else x[i] = 1 - x[i] end
end)")
        .arg(genes);
}

std::vector<double> populationMeansOf(const Experiment& experiment) {
    const auto outcome = runToEnd(experiment);
    std::vector<double> means(outcome->frames.size());
    std::ranges::transform(outcome->frames, means.begin(), &Frame::populationMean);
    return means;
}

} // namespace

class OwnAlgorithmsTest : public QObject {
    Q_OBJECT

private slots:
    /// The standard deviation of this mean is 2.5.
    void localSearchTakesHalfOfNSquared() {
        VERIFY_NEAR(meanIterationsOf(*runToEnd(
                        withScript("leading-ones:n=20", "own", searchByCopies, "runs=1000 target=20"))),
                    200, 10);
    }

    void membersHaveTheFitnessOfTheirPresentGenesAtNoCost() {
        const QString settings = "iterations=60 runs=3";
        const std::vector<double> expected =
            populationMeansOf(withScript("onemax:n=70", "own", searchByCopies, settings));
        for (const QString genes : {"random_genes()", "{table.unpack(random_genes())}"}) {
            const Experiment experiment = withScript("onemax:n=70", "own", searchInPlace(genes), settings);
            QCOMPARE(populationMeansOf(experiment), expected);
            QCOMPARE(runToEnd(experiment)->runs.back().evaluations, 61);
        }
        const auto listless = runToEnd(withScript(
            "onemax:n=9", "own",
            "function start() end function step() evaluate(random_genes()) evaluate(random_genes()) end",
            "iterations=4"));
        QCOMPARE(listless->runs.front().evaluations, 10);
    }

    void thePlainGaClimbsOneMax() {
        const auto outcome = outcomeOf("onemax:n=40", "plain-ga", "runs=10 target=40 iterations=200");
        QVERIFY(meanIterationsOf(*outcome) < 40);
        QCOMPARE(outcome->runs.front().evaluations, 30 * (outcome->runs.front().iterations + 1));
    }

    /// With i leading ones a child is no worse with the chance (1 - p)^i, which is 1/5 at p = ln(5) / i.
    void theOneFifthRuleFindsItsRate() {
        const auto outcome = outcomeOf("leading-ones:n=40", "one-fifth", "runs=40 target=20 factor=1.2");
        VERIFY_NEAR(reportedBy(*outcome, "rate") * 20 / std::log(5), 1.1, 0.3);
    }

    /// A high rate pays while there is little to lose.
    void theSelfAdaptiveRateRisesAndThenFalls() {
        const auto outcome = outcomeOf("onemax:n=100", "self-adaptive", "runs=10 init=zeros iterations=80");
        QVERIFY(outcome->frameAt(10).measures.front() > 0.1 &&
                reportedBy(*outcome, "rate of the best") < 0.02);
        QCOMPARE(outcome->frames.back()->best, 100.0);
    }

    /// Without a signal, its chances are a fair game.
    void theCompactGaFollowsASignalAndNoOther() {
        QVERIFY(reportedBy(*outcomeOf("onemax:n=30", "compact-ga", "runs=5 iterations=1500"), "mean chance") >
                0.93);
        VERIFY_NEAR(
            reportedBy(*outcomeOf("needle:n=30", "compact-ga", "runs=20 iterations=300"), "mean chance"), 0.5,
            0.04);
    }

    void theAntsFindAShortestTour() {
        const double optimum = outcomeOf("tsp:n=12", "dp")->runs.front().objective;
        const auto outcome = outcomeOf("tsp:n=12", "ant-system", "runs=5 iterations=40");
        QCOMPARE(outcome->frames.back()->best, optimum);
        QVERIFY(outcome->frames.back()->populationMean < outcome->frameAt(1).populationMean);
    }

    void watchingChangesNothing() {
        for (const Experiment& experiment :
             {experimentOf("nk:n=30", "self-adaptive", "iterations=9 restart=periodic restart-after=4"),
              experimentOf("tsp:n=8", "ant-system", "evaluations=45"),
              experimentOf("bin-packing:n=12", "plain-ga", "iterations=4"),
              experimentOf("nk:n=30", "ga",
                           "operators=inherited-rate crossover=one-point population=6 iterations=9"),
              withScript("nk:n=30", "own", searchInPlace("{table.unpack(random_genes())}"), "iterations=30"),
              withScript("nk:n=30", "own",
                         "function start() a, b = random_genes(), random_genes() population = {a, b} end "
                         "function step() a, b = b, a population = {a} end",
                         "iterations=5")}) {
            const std::shared_ptr<const Snapshot> outcome = trialOf(experiment).snapshot;
            Replay replay(*outcome, 0, {});
            while (replay.isBehind(outcome->runs.front())) {
                replay.advance(outcome->runs.front()); // throws if the run differs
            }
            double sum = 0;
            std::ranges::for_each(replay.members(), [&](const auto& birth) {
                sum += outcome->about().scale.objectiveOf(birth->child.fitness);
            });
            VERIFY_NEAR(sum / static_cast<double>(replay.members().size()),
                        outcome->frames.back()->populationMean, 1e-6);
        }
    }

    void limitsAndStopEndAnyLoop() {
        const QString greedy =
            "function start() while true do pcall(evaluate, random_genes()) end end function step() end";
        QCOMPARE(runToEnd(withScript("onemax", "own", greedy, "evaluations=50"))->runs.front().evaluations,
                 50);
        const QString endless = "function start() evaluate(random_genes()) end function step() while true do "
                                "pcall(error) end end";
        const RunResult timed =
            runToEnd(withScript("onemax", "own", endless, "time-limit=0.1"))->runs.front();
        QCOMPARE(std::pair(timed.stopReason, timed.evaluations),
                 std::pair(StopReason::Time, std::int64_t{1}));
        for (const Experiment& experiment :
             {withScript("onemax", "own", "timeout = 1e6 " + endless),
              withScript("onemax", "ga", "timeout = 1e6 function repair() while true do end end")}) {
            Runner runner(experiment, {});
            runner.wait(0.1);
            runner.stop();
            QCOMPARE(runner.wait(60)->phase, Snapshot::Phase::Stopped);
        }
    }

    void faultsNameTheirLine() {
        for (const auto& [text, complaint] : std::vector<std::pair<QString, QString>>{
                 {"function start()\n evaluate({1, 0})\nend function step() end",
                  "line 2: a genotype is not valid in evaluate: it has 2 genes, and needs 8"},
                 {"function start() local x = random_genes()\n x[4] = 7\n evaluate(x) end function step() "
                  "end",
                  "line 3: a genotype is not valid in evaluate: x[4] is 7"},
                 {"function start() population = {3} end function step() end",
                  "population[1] to be a genotype, found 3"},
                 {"function start() population = 3 end function step() end", "a list of genotypes"},
                 {"function start() end function step() end", "nothing has been evaluated"},
                 {"function start() evaluate(random_genes()) end\nfunction step() end",
                  "line 2: step has not called evaluate"},
                 {"evaluate(random_genes())", "only from start and step"},
                 {"function start() end", "expected the functions start() and step()"}}) {
            VERIFY_CONTAINS(complaintOf([&own = text] {
                                runToEnd(withScript("onemax:n=8", "own", own, "evaluations=9"));
                            }),
                            complaint);
        }
        VERIFY_CONTAINS(complaintOf([] { outcomeOf("onemax", "missing.lua"); }), "missing.lua");
        VERIFY_CONTAINS(complaintOf([] { outcomeOf("two-machines", "plain-ga"); }), "There is no algorithm");
    }

    void savedWorkCarriesTheTextAndAChangedTextIsAnotherAlgorithm() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mine.lua");
        const Experiment experiment = experimentOf("onemax:n=12", path, "iterations=9");
        Workbench workbench;
        for (const QString& text : {searchByCopies, "\n\n" + searchByCopies + " -- a\u00a0word"}) {
            writeFile(path, text.toUtf8());
            workbench.trials.push_back(trialOf(withOwnScript(experiment), ++workbench.focusId));
        }
        QVERIFY(!outgrows(withOwnScript(experimentOf("onemax:n=12", path, "iterations=20")),
                          workbench.trials[0]));
        QVERIFY(
            outgrows(withOwnScript(experimentOf("onemax:n=12", path, "iterations=20")), workbench.trials[1]));
        VERIFY_CONTAINS(complaintOf([&] { designOf(workbench.trials); }), "Save the script first");
        saveWorkbench(workbench, folder.filePath("work"));
        QFile::remove(path);
        const std::vector<Trial> again = loadWorkbench(folder.filePath("work")).trials;
        QVERIFY(again[0].name.startsWith("mine.lua, text ") && again[0].name != again[1].name);
        QVERIFY(again[1].experiment.settings.at(scriptTextKey).startsWith("\n\nfunction"));
        QVERIFY(areSameRuns(runToEnd(again[1].experiment)->runs, again[1].snapshot->runs));
        QVERIFY(tabulate(again).variants.size() == 2 && tabulate(again).variedKeys().isEmpty());
    }

    void batchesAndShardsCarryTheText() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("mine.lua"), searchByCopies.toUtf8());
        writeFile(
            folder.filePath("batch.json"),
            R"({"format": "evoscope-experiment", "version": 1, "instances": ["onemax:n=10..20*2"], "runs": 2,
 "algorithms": ["mine.lua", "compact-ga", {"algorithm": "es", "settings": {"operators": "own-flips", "beta": [2, 3]}}], "settings": {"iterations": 9}})");
        const BatchDesign design = loadDesign(folder.filePath("batch.json"));
        const BatchResults whole = runBatch(design, {.path = folder.filePath("all")});
        QVERIFY(whole.missingJobs().empty());
        QCOMPARE(whole.variants.front().label, "mine.lua");
        runBatch(design, {.path = folder.filePath("1"), .shard = {1, 2}});
        runBatch(design, {.path = folder.filePath("2"), .shard = {2, 2}});
        QCOMPARE(timelessRuns(mergeShards({folder.filePath("1"), folder.filePath("2")}, false)),
                 timelessRuns(whole));

        writeFile(folder.filePath("mine.lua"), searchByCopies.toUtf8() + " -- changed");
        VERIFY_CONTAINS(complaintOf([&] { runBatch(design, {.path = folder.filePath("all")}); }),
                        "the text of a script has changed");
        QFile::remove(folder.filePath("mine.lua"));
        const StoredRuns stored = storedRuns(loadResults(folder.filePath("all")), 1, 0, {});
        QVERIFY(areSameRuns(runToEnd(stored.experiment)->runs, stored.runs));
    }
};

const bool ownAlgorithmsTestAdded = addSuite<OwnAlgorithmsTest>();

} // namespace evoscope::test

#include "own_algorithms_test.moc"
