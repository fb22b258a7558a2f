#include "core/experiment/batch/batch_runner.h"
#include "core/experiment/batch/shard_merge.h"
#include "core/experiment/output/summary.h"
#include "core/experiment/setup/catalog.h"
#include "core/experiment/workbench/workbench.h"
#include "core/problems/script/gene_moves.h"
#include "core/problems/script/script.h"
#include "core/problems/script/script_text.h"
#include "tests/support/fixtures.h"
#include "tests/support/suites.h"

#include <QTemporaryDir>

#include <set>

namespace evoscope::test {
namespace {

void forEveryGenotype(const Genes& genes, const std::function<void(const Items&)>& visit) {
    Items digits = genes.kind == Genes::Kind::Permutation ? firstNumbers(genes.length) : Items(genes.length);
    const auto countUp = [&] {
        return std::ranges::any_of(
            digits, [&genes](int& digit) { return (digit = (digit + 1) % genes.values()) != 0; });
    };
    do {
        visit(digits);
    } while (genes.kind == Genes::Kind::Permutation ? std::ranges::next_permutation(digits).found
                                                    : countUp());
}

std::vector<std::tuple<double, std::int64_t, Items>> essenceOfRuns(const Snapshot& snapshot) {
    std::vector<std::tuple<double, std::int64_t, Items>> runs;
    for (const RunResult& run : snapshot.runs) {
        runs.emplace_back(run.objective, run.evaluationsToBest, run.solution->items);
    }
    return runs;
}

double scriptValue(const std::string& body) {
    return scriptFromText("genes = bits(1) function maximize(x) " + body + " end")
        .instance->check({})
        .objective;
}

} // namespace

class ScriptTest : public QObject {
    Q_OBJECT

private slots:

    void oneMaxAsAScriptHasTheBoundsOfOneMax() {
        for (const auto& [algorithm, settings] :
             {std::pair{"ga", "population=10 iterations=30"},
              {"one-plus-one", "iterations=200"},
              {"es", "population=2 offspring=4 mutation=heavy-tailed iterations=40"}}) {
            const auto own = boundedOutcomeOf("script:n=12", algorithm, settings);
            const auto builtIn = boundedOutcomeOf("onemax:n=12", algorithm, settings);
            QCOMPARE(own->about().levels.thresholds(), builtIn->about().levels.thresholds());
            QCOMPARE(essenceOfRuns(*own), essenceOfRuns(*builtIn));
            for (int level = 1; level <= 12; ++level) {
                for (std::size_t frame = 0; frame < own->frames.size(); ++frame) {
                    const LevelBounds first = own->boundsAt(*own->frames[frame], level);
                    const LevelBounds second = builtIn->boundsAt(*builtIn->frames[frame], level);
                    VERIFY_NEAR(first.lower, second.lower, 1e-8);
                    VERIFY_NEAR(first.upper, second.upper, 1e-8);
                }
            }
        }
    }

    void eachTemplateReachesItsBruteForceOptimum() {
        for (const Choice& choice : scriptTemplates()) {
            const LoadedInstance loaded =
                loadInstance({.text = "script:template=" + choice.id +
                                      (choice.id == u"job-shop" ? ",n=3,machines=2" : ",n=7")});
            const Genes genes = scriptOf(*loaded.instance)->genes();
            const FitnessScale scale = loaded.instance->scale();
            double best = -infinity;
            int atBest = 0;
            forEveryGenotype(genes, [&](const Items& digits) {
                const Verdict verdict = loaded.instance->check(genes.decode(digits));
                const double own = verdict.feasible() ? scale.fitnessOf(verdict.objective) : -infinity;
                atBest = own > best ? 1 : atBest + static_cast<int>(own == best);
                best = std::max(best, own);
            });
            QCOMPARE(runToEnd(experimentOf(loaded, "auto", "iterations=60"))->runs.front().objective,
                     scale.objectiveOf(best));
            QCOMPARE(scriptOf(*loaded.instance)->namedOptimum().value_or(scale.objectiveOf(best)),
                     scale.objectiveOf(best));
            if (choice.id == u"queens") {
                QCOMPARE(atBest, 40); // the known number of solutions on 7 by 7
            }
        }
    }

    void everyAlgorithmGivesTheSameOnAnyThreadCount() {
        const std::string noisy = "genes = integers(6, -1000000000, 1000000000) function minimize(x) return "
                                  "math.abs(x[1]) + math.random() end";
        for (const LoadedInstance& loaded : {loadInstance({.text = "script:template=subset-sum,n=9"}),
                                             loadInstance({.text = "script:template=colouring,n=9"}),
                                             loadInstance({.text = "script:template=flow-shop,n=6"}),
                                             loadInstance({.text = "script:template=queens,n=1"}),
                                             loadInstance({.text = "script:n=1"}), scriptFromText(noisy)}) {
            for (const AlgorithmInfo& algorithm : loaded.problem->algorithms) {
                const Experiment experiment = experimentOf(loaded, algorithm.id, "evaluations=400 runs=3");
                const auto alone = runToEnd(experiment, {.threads = 1, .theory = TheoryScope::None});
                const auto together = runToEnd(
                    experiment, {.threads = 3, .theory = TheoryScope::None, .refreshSeconds = 0.001});
                QVERIFY2(essenceOfRuns(*alone) == essenceOfRuns(*together),
                         qPrintable(loaded.name + ' ' + algorithm.id));
            }
        }
    }

    void movesReachEveryNeighbourOnce() {
        const auto neighbours = [](const Genes& genes, const QString& move, const Items& start) {
            const GeneMoves moves(genes, Settings({GeneMoves::parameter()}, {{"move", move}}));
            std::set<Items> found;
            for (int index = 0; index < genes.length * moves.options(); ++index) {
                Items digits = start;
                moves.apply(digits, index % genes.length, index / genes.length);
                genes.encode(genes.decode(digits));
                found.insert(digits);
            }
            return found.contains(start) ? 0 : found.size();
        };
        const Genes order{.kind = Genes::Kind::Permutation, .length = 6, .low = 1, .high = 6};
        QCOMPARE(neighbours(order, "swap", firstNumbers(6)), 15);
        QCOMPARE(neighbours(order, "reverse", firstNumbers(6)), 15);
        QCOMPARE(neighbours(order, "insert", firstNumbers(6)), 25);
        QCOMPARE(
            neighbours({.kind = Genes::Kind::Integers, .length = 3, .low = -2, .high = 2}, "swap", {0, 2, 4}),
            12);
        QCOMPARE(neighbours({.kind = Genes::Kind::Integers,
                             .length = 1,
                             .low = -Genes::largestValue,
                             .high = Genes::largestValue},
                            "swap", {2'000'000'000}),
                 60);
    }

    void parametersComeFromTheText() {
        const std::string text = "  n = n or 3 -- Bits.\n  local w = w or 0.5\n  k = k or n + 1\n  word = "
                                 "word or 'a'\n  memo = memo or {}\n"
                                 "  genes = bits(n)\n  function maximize(x)\n    last = last or 0\n    "
                                 "return w * k + #word\n  end\n";
        QCOMPARE(scriptFromText(text).name, "script:file=test.lua,n=3,w=0.5,word=a");
        QCOMPARE(scriptFromText(text).instance->check({}).objective, 3.0);
        QCOMPARE(scriptFromText(text, ",n=9,w=2,word=abc").instance->check({}).objective, 23.0);
        VERIFY_CONTAINS(complaintOf([&] { scriptFromText(text, ",last=1"); }), "n, w, k, word");
        VERIFY_CONTAINS(complaintOf([&] { scriptFromText(text, ",n=2.5"); }), "line 6");
    }

    void randomDataFollowsTheSeed() {
        const auto value = [](const QString& settings) {
            return scriptFromText(
                       "local r = math.random(1 << 40) genes = bits(1) function maximize() return r end",
                       settings)
                .instance->check({})
                .objective;
        };
        QCOMPARE(value(",seed=5"), value(",seed=5"));
        QVERIFY(value(",seed=5") != value(",seed=6"));
    }

    void theLibraryBehavesTheSameEachTime() {
        QCOMPARE(
            scriptValue(
                "local s = 0 for k, v in pairs{d = 4, b = 2, [7] = 1, c = 3} do s = 10 * s + v end return s"),
            1234.0);
        QCOMPARE(scriptValue(
                     "local s = 0 for k, v in next, {d = 4, b = 2, 1, c = 3} do s = 10 * s + v end return s"),
                 1234.0);
        QCOMPARE(scriptValue("local t = {31, 12, 33, 14, 25} table.sort(t, function(a, b) return a // 10 < b "
                             "// 10 end) return tonumber(table.concat(t))"),
                 1214253133.0);
        QCOMPARE(scriptValue("return select(2, ('10110'):gsub('1+', '')) + select(2, xpcall(error, "
                             "function(e) return e + 1 end, 4))"),
                 7.0);
        QCOMPARE(scriptValue("math.randomseed(3) local a = math.random(math.mininteger, math.maxinteger) "
                             "math.randomseed(3) return a - math.random(math.mininteger, math.maxinteger)"),
                 0.0);
    }

    void ordinaryLuaIsNotRefused() {
        QCOMPARE(scriptValue("return tonumber(select(4, ('12 565.0 575.0 10 "
                             "20'):match('(%d+)%s+(%S+)%s+(%S+)%s+(%d+)')))"),
                 10.0);
        QCOMPARE(scriptValue("return #(' a'):rep(100):match('^%s*(.-)%s*$')"), 199.0);
        QCOMPARE(scriptValue("local s = 0 for a, b in ('12 7,'):rep(4000):gmatch('(%d+) ([^,]+)') do s = s + "
                             "b end return s"),
                 28000.0);
        QCOMPARE(
            scriptValue("return (('x'):rep(200) .. 'a-b a-b a-b a-b'):find('a-b a-b a-b a-b', 1, true) + 0"),
            201.0);
        QCOMPARE(scriptValue("local t, s = {}, 0 for i = 1, 9000 do t[i] = 1 end for _, v in next, t do s = "
                             "s + v end return s"),
                 9000.0);
        QCOMPARE(scriptValue("table, math, rawget = nil for _, v in pairs{a = 5, b = 6} do return v end"),
                 5.0);
        QCOMPARE(scriptFromText("#!/usr/bin/lua\n--[[\nn = n or 6\n]]\nn = n or 3; k = k or 2 -- t[[\nw = w "
                                "or 1\ngenes = bits(n) function maximize() return 1 end\n"
                                "setmetatable(_G, {__index = error})")
                     .name,
                 "script:file=test.lua,k=2,n=3,w=1");
    }

    void aFunctionWithAMemoryIsRepeatable() {
        const Experiment experiment =
            experimentOf(scriptFromText("genes = bits(30) function maximize(x) calls = (calls or 0) + 1 "
                                        "return x[1] + calls * 7919 % 1009 end"),
                         "ga", "population=5 iterations=50 runs=5");
        QCOMPARE(essenceOfRuns(*runToEnd(experiment, {.threads = 3})),
                 essenceOfRuns(*runToEnd(experiment, {.threads = 1})));
    }

    void aScriptMayChangeItsGenes() {
        const LoadedInstance loaded =
            scriptFromText("genes = permutation(5) function minimize(x) local first = table.remove(x, 1) "
                           "table.sort(x) return first + #x end");
        QVERIFY(!scriptOf(*loaded.instance)->isNoisy());
        QCOMPARE(runToEnd(experimentOf(loaded, "rls", "iterations=300"))->runs.front().objective, 5.0);
    }

    void aNamedOptimumIsNoProof() {
        const std::string text = "n = n or 40\ngenes = bits(n)\noptimum = n - 5\nfunction maximize(x) local "
                                 "s = 0 for i = 1, n do s = s + x[i] end return s end";
        const RunResult run =
            runToEnd(experimentOf(scriptFromText(text), "rls", "target=optimum"))->runs.front();
        QCOMPARE(run.objective, 35.0);
        VERIFY_CONTAINS(beatenOptimumNote(*runToEnd(experimentOf(scriptFromText(text), "rls"))), "names 35");
        QVERIFY(!run.provedOptimal && std::isnan(run.bound));
        VERIFY_CONTAINS(complaintOf([&] { scriptFromText(text, ",n=8").instance->bound(); }),
                        "line 3: the optimum is named as 3, but the best of all genotypes has 8");
        VERIFY_CONTAINS(complaintOf([] { outcomeOf("script:template=flow-shop", "rls", "target=optimum"); }),
                        "is not known");
    }

    void aRareFractionIsNotRoundedAway() {
        const LoadedInstance loaded = scriptFromText("genes = bits(12) function maximize(x) return "
                                                     "table.concat(x) == ('1'):rep(12) and 1.5 or x[1] end");
        QCOMPARE(loaded.instance->bestPossible(), 1.5);
    }

    void twoValuesForOneGenotypeGetNoBounds() {
        for (const std::string body :
             {"return x[1] + math.random()", "calls = (calls or 0) + 1 return calls",
              "seen[x] = seen[x] or table.concat(x):byte(1, 1) + x[2] + 2 * x[3] return seen[x]",
              "return table.concat(x) == ('1'):rep(12) and 2 + math.random() or 0"}) {
            const LoadedInstance loaded =
                scriptFromText("genes = bits(12) seen = {} function maximize(x) " + body + " end");
            const auto outcome = runToEnd(experimentOf(loaded, "ga", "iterations=3 bounds=enumerate"),
                                          {.theory = TheoryScope::All});
            QVERIFY2(!outcome->about().coverage.model && !outcome->about().bound, body.c_str());
            VERIFY_CONTAINS(outcome->about().coverage.note, "two values");
            VERIFY_CONTAINS(loaded.notes().join(' '), "two values");
        }
        const LoadedInstance late =
            scriptFromText("genes = bits(60)\nfunction maximize(x) local s = 0 for i = 1, 60 do s = s + x[i] "
                           "end return s + (s > 50 and math.random() or 0) end");
        VERIFY_CONTAINS(complaintOf([&] { runToEnd(experimentOf(late, "rls", "iterations=999")); }),
                        "noisy = true");
    }

    void aCostlyFunctionIsNotEnumeratedUnasked() {
        const LoadedInstance loaded =
            scriptFromText("genes = bits(22) function maximize(x) for i = 1, 5000 do end return x[1] end");
        VERIFY_CONTAINS(runToEnd(experimentOf(loaded, "rls", "iterations=3"), {.theory = TheoryScope::All})
                            ->about()
                            .coverage.note,
                        "bounds=enumerate");
    }

    void tablesAreReadAndSavedWithTheScript() {
        const QTemporaryDir folder;
        const QString script = folder.filePath("items, first.lua");
        writeFile(script,
                  "local items = readtable('items.csv') genes = bits(#items) objective = 'Profit <b>'\n"
                  "function maximize(x) local p, w = 0, 0 for i, item in ipairs(items) do p, w = p + x[i] * "
                  "item.profit, w + x[i] * item[3] end return p, w - 9 end");
        writeFile(folder.filePath("items.csv"),
                  "\xef\xbb\xbfname;profit;weight\r\na;6,5;5\r\nb;4;4\r\nc;7;6\r\n");
        const Experiment experiment = experimentOf(script, "auto");
        const auto outcome = runToEnd(experiment, {.recording = {.full = true}});
        QCOMPARE(outcome->runs.front().objective, 10.5);
        QVERIFY(outcome->runs.front().provedOptimal);
        saveWorkbench({.trials = {Trial{.id = 1, .experiment = experiment, .snapshot = outcome}}},
                      folder.filePath("work"));

        writeFile(folder.filePath("items.csv"), "Our items\nName;Profit;Weight\na;1;2\nb;N/A;4\nc;7;6\n");
        VERIFY_CONTAINS(complaintOf([&] { loadInstance({.text = script}); }),
                        "Line 4 of items.csv has " + inQuotes("N/A"));
        VERIFY_CONTAINS(complaintOf([&] { requireFilesOnDisk(experiment.instance); }), "items.csv");
        QFile::remove(script);
        const Trial again = loadWorkbench(folder.filePath("work")).trials.front();
        QCOMPARE(again.snapshot->about().scale.objectiveName, "Profit <b>");
        QCOMPARE(essenceOfRuns(*runToEnd(again.experiment)), essenceOfRuns(*outcome));
    }

    void shardsOfABatchGiveTheWhole() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("q.lua"), QByteArray::fromStdString(templateFile("queens").text));
        const BatchDesign design{
            .instances = {InstanceSource{.text = "script:file=" + folder.filePath("q.lua") + ",n=5;8"}},
            .algorithms = {{.algorithm = "annealing"},
                           {.algorithm = "ga", .settings = {{"crossover", {"pmx"}}}}},
            .settings = {{"evaluations", {"500"}}},
            .runs = 3};
        const BatchResults whole = runBatch(design, {.path = folder.filePath("whole")});
        runBatch(design, {.path = folder.filePath("1"), .shard = {1, 2}});
        runBatch(design, {.path = folder.filePath("2"), .shard = {2, 2}, .threads = 1});
        const BatchResults merged = mergeShards({folder.filePath("1"), folder.filePath("2")}, false);
        QVERIFY(whole.missingJobs().empty() && whole.records.size() == 12);
        for (std::size_t job = 0; job < whole.records.size(); ++job) {
            QCOMPARE(merged.records[job]->objective, whole.records[job]->objective);
            QCOMPARE(merged.records[job]->curve.back().evaluations,
                     whole.records[job]->curve.back().evaluations);
        }
    }
};

const bool scriptTestAdded = addSuite<ScriptTest>();

} // namespace evoscope::test

#include "script_test.moc"
